// Tells the user of an old browser what it lacks. It runs before the page's own script, and is written in the
// JavaScript of 2009 (ES5), so that any browser can parse it.
(function () {
  var ADVICE = "Use Firefox 121, Chrome or Edge 111, Safari 16.4, or any later version.";
  /** The smallest module that needs SIMD: a function with one local vector. */
  var SIMD_MODULE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11];

  /** @param {string} condition */
  function hasStyle(condition) {
    return Boolean(window.CSS && CSS.supports && CSS.supports(condition));
  }

  /** The first thing that the page cannot start without, and this browser lacks. */
  function lacking() {
    if (!window.WebAssembly) return "WebAssembly, which a security setting may have turned off";
    if (!WebAssembly.validate(new Uint8Array(SIMD_MODULE))) return "WebAssembly's vector instructions (SIMD)";
    if (!window.Worker) return "web workers";
    if (!window.DecompressionStream) return "compression streams";
    if (!Array.prototype.toSorted) return "the JavaScript of 2023";
    if (!window.HTMLDialogElement) return "dialogs";
    if (!hasStyle("(height: 1cqh)")) return "container queries in CSS";
    if (!hasStyle("(color: color-mix(in srgb, red, blue))")) return "mixed colours in CSS";
    return undefined;
  }

  /** @param {string} text */
  function announce(text) {
    var notice = document.createElement("p");
    notice.setAttribute("role", "alert");
    notice.style.cssText =
      "margin: 0; padding: 12px 16px; background: #fff3d1; color: #1b2230; font: 16px/1.5 sans-serif";
    notice.textContent = text + " " + ADVICE + " ";
    return document.body.insertBefore(notice, document.body.firstChild);
  }

  /** @param {HTMLElement} notice */
  function makeClosable(notice) {
    var close = notice.appendChild(document.createElement("button"));
    close.textContent = "Close";
    close.onclick = function () {
      document.body.removeChild(notice);
    };
  }

  var missing = lacking();
  var app = document.getElementById("app");
  if (missing) {
    announce("Galois Lab cannot run in this browser, as it lacks " + missing + ".");
    // With nowhere to draw, the page does not start, and so leaves stored work alone.
    if (app) document.body.removeChild(app);
  } else if (!hasStyle("selector(:has(a))")) {
    makeClosable(
      announce("This browser is too old to print properly, and a few things may look out of place.")
    );
  }
})();
