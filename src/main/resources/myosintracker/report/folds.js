// A button that unfolds every section, to print or search the whole page. Without it, each unfolds on a click.
(() => {
  "use strict";
  const folds = [...document.querySelectorAll(".fold")];
  if (folds.length < 2) {
    return;
  }
  const button = Object.assign(document.createElement("button"), { type: "button", className: "unfold", textContent: "Unfold all" });
  const shut = folds.filter((fold) => !fold.open);
  let unfolded = false;
  button.addEventListener("click", () => {
    unfolded = !unfolded;
    shut.forEach((fold) => { fold.open = unfolded; });
    button.textContent = unfolded ? "Fold again" : "Unfold all";
  });
  document.querySelector(".brand").append(button);
})();
