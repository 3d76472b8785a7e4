// Keeps a problem's solution in step with its form. The page works without this file.
//
// An ordinary update never replaces the form, so it cannot take away focus or typing: the server
// sends the solution, and with it the notes to put under the fields.
(() => {
  "use strict";

  const TYPING_PAUSE_MS = 700;
  const byId = (id) => document.getElementById(id);
  const form = () => byId("problem-form");
  const guide = () => document.querySelector(".guide");
  const isStacked = () => !matchMedia("(min-width: 62rem)").matches;

  let pause;
  let cause = {}; // What the latest request is for: {action} of a button, or the {field} edited.
  let fieldOfHistoryEntry = null;
  let lastSent = null;

  const typedValues = () => new URLSearchParams(new FormData(form())).toString();

  function refresh(why) {
    clearTimeout(pause);
    const values = typedValues();
    if (!why.action && values === lastSent) return;
    lastSent = values;
    // A request that is overtaken hands on its button's job.
    cause = { action: cause.action, ...why };
    htmx.trigger(form(), "refresh");
  }

  function goTo(element) {
    if (!element) return;
    for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) {
      fold.open = true;
    }
    const isControl = element.matches("input, select, textarea, button");
    if (!isControl) element.tabIndex = -1;
    element.focus({ preventScroll: true });
    element.scrollIntoView({ block: isControl ? "center" : "start" });
  }

  function showFeedback(feedback) {
    const hidden = new Set(feedback.dataset.hidden.split(" "));
    const notes = new Map([...feedback.content.children].map((note) => [note.dataset.for, note]));
    for (const field of form().querySelectorAll("[data-field]")) {
      const note = notes.get(field.dataset.field);
      field.hidden = hidden.has(field.dataset.field);
      showNote(field, note);
    }
  }

  function showNote(field, note) {
    const slot = field.querySelector(":scope > .field-note");
    const isInvalid = Boolean(note?.querySelector(".field-error"));
    slot.replaceChildren(...(note?.childNodes ?? []));
    if (field.matches(".field")) field.querySelector("[name]").ariaInvalid = isInvalid ? "true" : null;
    const fold = field.closest("details");
    if (isInvalid && fold) fold.open = true;
  }

  function afterButton(action) {
    const [verb, name] = action.split(":");
    if (verb === "solve") {
      const invalid = document.querySelector('[aria-invalid="true"]');
      if (byId("answer")) guide().open = false;
      if (invalid || isStacked()) goTo(invalid ?? byId("solution"));
      else if (byId("solution").getBoundingClientRect().top < 0) byId("solution").scrollIntoView();
    } else if (verb === "add") {
      goTo([...byId(`field-${name}`).querySelectorAll(".input-row")].at(-1)?.querySelector("input, select"));
    } else if (verb === "remove") {
      goTo(byId(`add-${name}`));
    } else if (verb === "reset") {
      if (name) byId(`adopt-${name}`)?.focus({ preventScroll: true });
      else goTo(byId("solution"));
    }
  }

  document.addEventListener("input", ({ target }) => {
    if (target.form !== form()) return;
    clearTimeout(pause);
    // Half of a size ("5" on the way to "52") would reshape the working under the cursor.
    if (target.name.startsWith("adopt.")) return;
    pause = setTimeout(() => refresh({ field: target.name }), TYPING_PAUSE_MS);
  });

  document.addEventListener("change", ({ target }) => {
    if (target.form === form()) refresh({ field: target.name });
  });

  // Enter would press the form's first button and leave the place where the student is working.
  document.addEventListener("keydown", (event) => {
    const { target } = event;
    if (event.key !== "Enter" || target.form !== form() || !target.matches(".solution-pane input")) return;
    event.preventDefault();
    if (target.closest(".sheet-panel")) byId("download-sheet").click();
    else refresh({ field: target.name });
  });

  document.addEventListener("submit", (event) => {
    if (event.target !== form() || event.submitter?.hasAttribute("formaction")) return;
    event.preventDefault();
    const action = event.submitter?.value || "solve";
    const [verb, name] = action.split(":");
    if (verb === "reset") {
      const boxes = name ? [byId(`adopt-${name}`)] : document.querySelectorAll(".size-box input");
      for (const box of boxes) if (box) box.value = "";
    }
    refresh({ action });
  });

  // A jump within the page adds nothing to the history, so Back always means the previous data.
  document.addEventListener("click", (event) => {
    const target = byId(event.target.closest('a[href^="#"]')?.hash.slice(1));
    if (!target) return;
    event.preventDefault();
    goTo(target);
  });

  document.addEventListener("htmx:configRequest", ({ detail }) => {
    if (cause.action) detail.parameters.do = cause.action;
    if (guide().open) detail.headers["Guide-Open"] = "true";
  });

  // The labelled sketch is kept up to date only while it is unfolded.
  guide().querySelector("summary").addEventListener("click", () => {
    if (!guide().open && byId("answer")) setTimeout(() => refresh({ action: "guide" }));
  });

  // Successive edits of one field share one history entry.
  document.addEventListener("htmx:beforeHistoryUpdate", ({ detail: { history } }) => {
    const isSameAddress = history.path === location.pathname + location.search;
    if (isSameAddress || (cause.field && cause.field === fieldOfHistoryEntry)) history.type = "replace";
    if (!isSameAddress || cause.action) fieldOfHistoryEntry = cause.action ? null : cause.field;
  });

  document.addEventListener("htmx:afterSettle", () => {
    const feedback = byId("feedback");
    if (feedback) showFeedback(feedback);
    feedback?.remove();
    byId("connection-lost").hidden = true;
    byId("announcer").textContent = document.querySelector("[data-announce]")?.textContent ?? "";
    const { action } = cause;
    cause = {};
    if (action) afterButton(action);
    if (/^(add|remove):/.test(action)) lastSent = typedValues();
  });

  for (const failure of ["htmx:sendError", "htmx:responseError"]) {
    document.addEventListener(failure, () => {
      byId("connection-lost").hidden = false;
      lastSent = null;
      cause = {};
    });
  }

  // Morphing must not close what the reader opened, nor rewrite the box being typed in.
  // (Idiomorph's own ignoreActiveValue would also leave a focused table showing its old numbers.)
  Idiomorph.defaults.callbacks.beforeAttributeUpdated = (name, node, change) => {
    if (name === "value") return !(node === document.activeElement && node.matches("input"));
    return !(name === "open" && change === "remove");
  };

  // A shared link, an example or a pasted question opens at its outcome, which on a phone lies below the form.
  const isFreshVisit = performance.getEntriesByType("navigation")[0]?.type === "navigate";
  if (isFreshVisit && isStacked() && !location.hash && (byId("answer") || byId("reading"))) byId("solution").scrollIntoView();
})();
