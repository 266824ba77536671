// Everything on a public page works without this. It is inlined, and allowed by its hash, where a block asks for it.
(() => {
  // Rich text can carry any class or data attribute, and must not steer this script.
  const all = (selector, root = document) => [...root.querySelectorAll(selector)].filter((it) => !it.closest(".prose"));
  const STEPS = { previous: -1, next: 1 };

  for (const link of all("[data-player]")) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      const frame = Object.assign(document.createElement("iframe"), {
        src: link.dataset.player,
        title: link.dataset.title,
        allow: "autoplay; fullscreen; picture-in-picture",
        // YouTube will not play for a page that sends no referrer.
        referrerPolicy: "strict-origin-when-cross-origin",
      });
      link.replaceWith(frame);
      frame.focus();
    });
  }

  for (const button of all("[data-more]")) {
    const waiting = all("ul", button.parentNode).slice(1);
    for (const list of waiting) list.hidden = true;
    button.hidden = false;
    button.addEventListener("click", () => {
      const list = waiting.shift();
      list.hidden = false;
      list.tabIndex = -1;
      list.focus({ preventScroll: true });
      button.hidden = !waiting.length;
    });
  }

  for (const carousel of all(".carousel:has(.slides)")) {
    const [strip, controls, pause] = [".slides", ".controls", "[data-action=pause]"].map((part) =>
      carousel.querySelector(part),
    );
    const slides = [...strip.children];
    const dots = all("[data-slide]", controls);
    const pitch = () => (slides[1] ? slides[1].offsetLeft - slides[0].offsetLeft : 1);
    const current = () => Math.round(strip.scrollLeft / pitch());
    const show = (index) => strip.scrollTo({ left: ((index + slides.length) % slides.length) * pitch() });
    const setPaused = (paused) => pause?.setAttribute("aria-pressed", paused);
    controls.hidden = !controls.children.length;
    strip.addEventListener("scroll", () =>
      dots.forEach((dot, index) => dot.setAttribute("aria-current", index === current())),
    );
    controls.addEventListener("click", ({ target }) => {
      const { action, slide } = target.closest("button")?.dataset ?? {};
      if (action === "pause") setPaused(pause.getAttribute("aria-pressed") === "false");
      else if (action || slide) show(action ? current() + STEPS[action] : Number(slide));
    });
    if (!pause) continue;
    setPaused(matchMedia("(prefers-reduced-motion: reduce)").matches);
    setInterval(() => {
      const isHeld = document.hidden || strip.matches(":hover, :focus");
      if (!isHeld && pause.getAttribute("aria-pressed") === "false") show(current() + 1);
    }, 5000);
  }

  const box = document.querySelector("dialog.lightbox");
  if (!box) return;
  const picture = document.createElement("img");
  const caption = box.querySelector("figcaption");
  let links = [];
  let at = 0;

  function view(index) {
    at = (index + links.length) % links.length;
    const { alt, currentSrc } = links[at].querySelector("img");
    // The small picture, which the browser already has, stands in until the large one has come.
    if (currentSrc) picture.src = currentSrc;
    caption.before(Object.assign(picture, { src: links[at].href, alt }));
    caption.textContent = alt;
  }

  for (const link of all("[data-lightbox]")) {
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      links = all("[data-lightbox]", link.closest("section"));
      for (const arrow of all("[data-action]:not([data-action=close])", box)) arrow.hidden = links.length < 2;
      view(links.indexOf(link));
      box.showModal();
    });
  }
  box.addEventListener("click", ({ target }) => {
    const step = STEPS[target.closest("button")?.dataset.action];
    if (step) view(at + step);
    else if (target !== picture) box.close();
  });
  box.addEventListener("keydown", ({ key }) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step) view(at + (document.dir === "rtl" ? -step : step));
  });
})();
