// Remembers the marks of finished practice questions, in this browser only.
(() => {
  "use strict";

  const KEY = "designsite.practice";
  const MOST_KEPT = 100; // for each type
  const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const isRecord = (one) => Number.isFinite(one?.earned) && one.total > 0;

  // Storage may be forbidden, full or spoilt. Practice goes on without it.
  function load() {
    try {
      const types = Object.entries(JSON.parse(localStorage.getItem(KEY)));
      return new Map(types.map(([slug, records]) => [slug, records.filter(isRecord)]));
    } catch {
      return new Map();
    }
  }

  function save(progress) {
    try {
      localStorage.setItem(KEY, JSON.stringify(Object.fromEntries(progress)));
    } catch {}
  }

  // Only the first finish of a question counts, since it shows the solution.
  function record({ finished: slug, number, earned, total }) {
    const progress = load();
    const records = progress.get(slug) ?? [];
    if (records.some((one) => one.number === number)) return;
    records.push({ number, earned: Number(earned), total: Number(total) });
    save(progress.set(slug, records.slice(-MOST_KEPT)));
  }

  function summary(records) {
    const sum = (name) => records.reduce((all, one) => all + one[name], 0);
    const share = Math.round((100 * sum("earned")) / sum("total"));
    return `${counted(records.length, "question")} done, ${share}\u00a0% of the marks`;
  }

  function show() {
    const progress = load();
    for (const place of document.querySelectorAll("[data-progress]")) {
      const records = progress.get(place.dataset.progress) ?? [];
      place.textContent = records.length ? summary(records) : "";
    }
    const overall = document.getElementById("progress");
    if (!overall) return;
    const all = [...progress.values()].flat();
    overall.hidden = !all.length;
    if (all.length) overall.firstElementChild.textContent = `Your progress: ${summary(all)}, in ${counted(progress.size, "type")}.`;
  }

  const finished = document.querySelector("[data-finished]");
  if (finished) record(finished.dataset);
  addEventListener("pageshow", show);

  document.getElementById("forget")?.addEventListener("click", () => {
    if (!confirm("Forget the marks of every practice question?")) return;
    save(new Map());
    show();
  });
})();
