// Leads a student from one answer to the next. The page works without this file.
(() => {
  "use strict";

  const byId = (id) => document.getElementById(id);
  const boxes = () => [...document.querySelectorAll(".task .form-control")];
  let action = "";

  function goTo(element) {
    element?.focus({ preventScroll: true });
    element?.closest(".task").scrollIntoView({ block: "nearest" });
  }

  function afterCheck(key) {
    const [box, verdict] = [byId(`answer-${key}`), byId(`verdict-${key}`)];
    byId("announcer").textContent = verdict.textContent;
    // A student who has already moved on is left where they are.
    if (!box.closest(".task").contains(document.activeElement)) return;
    const isEarned = verdict.querySelector(".is-right, .is-follow_through");
    const next = boxes().slice(boxes().indexOf(box) + 1).find((one) => !one.value);
    goTo(isEarned && next ? next : box);
  }

  // Enter checks the box that it is pressed in.
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !boxes().includes(event.target)) return;
    event.preventDefault();
    event.target.form.requestSubmit(event.target.closest(".task").querySelector(".btn"));
  });

  document.addEventListener("htmx:configRequest", ({ detail }) => {
    action = detail.triggeringEvent.submitter?.value ?? "check";
    detail.parameters.do = action;
  });

  document.addEventListener("htmx:afterSettle", () => {
    byId("connection-lost").hidden = true;
    const [verb, key] = action.split(":");
    if (verb === "check" && key) afterCheck(key);
    else if (verb === "hint") goTo(byId(`hints-${key}`)?.lastElementChild);
    else if (verb === "finish") goTo(document.querySelector(".task:has(.is-unreadable) .form-control"));
  });

  // A verdict is about the text that was checked.
  document.addEventListener("input", ({ target }) => {
    target.ariaInvalid = null;
    target.closest(".task").querySelector(".verdict-slot").replaceChildren();
  });

  // The answers go along to the data's form, and come back from it.
  byId("edit-data")?.addEventListener("click", ({ target }) => {
    target.search = new URLSearchParams([...new FormData(byId("answers"))].filter(([, text]) => text));
  });

  for (const failure of ["htmx:sendError", "htmx:responseError"]) {
    document.addEventListener(failure, () => (byId("connection-lost").hidden = false));
  }

  // What is typed while a reply is on its way must outlast that reply.
  Idiomorph.defaults.callbacks.beforeAttributeUpdated = (name, node) =>
    !(name === "value" && node.matches(".form-control"));
})();
