// The instructors' pages. Every one of them works without this file.
(() => {
  "use strict";

  const TYPING_PAUSE_MS = 600;
  const DOUBLE_CLICK_MS = 1000;
  // These answers are pages that say what went wrong, and must be shown.
  const EXPLAINED = [409, 422];
  const byId = (id) => document.getElementById(id);

  let pause;
  let action = null; // The button whose job is under way in an item's form.

  // An item's form: its question, marks and answer follow what is typed.
  function refresh(form) {
    clearTimeout(pause);
    htmx.trigger(form, "refresh");
  }

  document.addEventListener("input", ({ target }) => {
    const { form } = target;
    if (!form?.matches("[data-live]")) return;
    clearTimeout(pause);
    // Half of a size ("5" on the way to "52") would reshape the working under the cursor.
    if (!target.name.startsWith("adopt.")) pause = setTimeout(() => refresh(form), TYPING_PAUSE_MS);
  });

  document.addEventListener("change", ({ target }) => {
    if (target.matches("[data-live] :is(select, [name^='adopt.'])")) refresh(target.form);
  });

  document.addEventListener("submit", (event) => {
    const form = event.target;
    if (!form.matches("[data-live]")) return;
    const pressed = event.submitter?.value;
    if (pressed === "save") {
      clearTimeout(pause);
      htmx.trigger(form, "htmx:abort");
      return;
    }
    event.preventDefault();
    if (pressed !== "preview") action = pressed;
    refresh(form);
  });

  document.addEventListener("htmx:configRequest", ({ detail }) => {
    if (detail.elt.matches("[data-live]")) detail.parameters.do = action ?? "preview";
  });

  document.addEventListener("htmx:beforeSwap", ({ detail }) => {
    const isLoginPage = detail.xhr.getResponseHeader("HX-Retarget") === "body";
    if (!isLoginPage && !EXPLAINED.includes(detail.xhr.status)) return;
    detail.shouldSwap = true;
    detail.isError = false;
  });

  document.addEventListener("htmx:afterSettle", () => {
    if (action === "reword") byId("id_item-wording")?.focus();
    action = null;
    byId("connection-lost").hidden = true;
  });

  for (const failure of ["htmx:sendError", "htmx:responseError"]) {
    document.addEventListener(failure, () => {
      action = null;
      byId("connection-lost").hidden = false;
    });
  }

  // Marks are saved on leaving their box, so the link that was clicked waits for that save.
  document.addEventListener("click", (event) => {
    const link = event.target.closest("#builder a[href]");
    if (!link || !document.querySelector("#builder .htmx-request")) return;
    event.preventDefault();
    const follow = ({ detail }) => detail.xhr.status === 200 && location.assign(link.href);
    document.addEventListener("htmx:afterSettle", follow, { once: true });
  });

  // The second half of a double click would save again, from a revision that is by then stale.
  let lastSave = -Infinity;
  document.addEventListener("submit", (event) => {
    if (event.defaultPrevented) return;
    if (event.timeStamp - lastSave < DOUBLE_CLICK_MS) event.preventDefault();
    else lastSave = event.timeStamp;
  });

  // An open menu closes on a click elsewhere, and on Escape.
  const openMenu = () => document.querySelector(".menu[open]");
  document.addEventListener("click", ({ target }) => {
    if (!target.closest(".menu")) openMenu()?.removeAttribute("open");
  });
  document.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") openMenu()?.querySelector("summary").click();
  });

  // Morphing must not undo what was typed meanwhile, nor close what the reader opened.
  Idiomorph.defaults.callbacks.beforeAttributeUpdated = (name, node, change) => {
    if (name === "open") return change !== "remove" || node.matches(".menu");
    if (name !== "value" && name !== "selected") return true;
    if (node.matches("button, [type=hidden]")) return true;
    if (node.closest("[data-live]")) return Boolean(action) || !(node.closest("select") ?? node).id;
    return node !== document.activeElement || node.value === node.defaultValue;
  };
})();
