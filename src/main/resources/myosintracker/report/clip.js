// Plays the clip that ClipSection wrote into the page, and draws its overlay as OverlayPainter does.
(() => {
  "use strict";
  const FRAMES_PER_SECOND = 10;
  // Of the window's height, so that the controls stay on the first screen.
  const TALLEST_VH = 72;
  const ARROW_PX = 7;

  const { clip, spots: packed } = JSON.parse(document.getElementById("clip-data").textContent);
  const player = document.getElementById("clip");
  const [stage, overlay, play, scrub, when, showOverlay, showNumbers] =
    [".stage", ".overlay", ".play", ".scrub", ".when", ".show-overlay", ".show-numbers"].map((part) => player.querySelector(part));
  const pictures = [...document.getElementById("clip-frames").children];
  let shown = 0;
  let timer = null;

  // Pixel centres lie on whole numbers. Each spot knows the one before it on its track.
  const latest = new Map();
  const spots = packed.map((frame) => frame.map(([track, state, included, ...measures]) => {
    const [x, y, major, minor, axis, head] = measures.map((value) => (value === null ? null : value / clip.parts));
    const spot = { track, included, major, minor, axis, head, colour: clip.colours[state],
      x: x - clip.leftPx + 0.5, y: y - clip.topPx + 0.5, before: latest.get(track) };
    latest.set(track, spot);
    return spot;
  }));

  const degrees = (rad) => (180 * rad) / Math.PI;

  function trail(spot, zoom) {
    const byColour = {};
    for (let to = spot, steps = 0; to.before && steps < clip.trailSteps; to = to.before, steps++) {
      const from = to.before;
      byColour[from.colour] = `${byColour[from.colour] || ""}M${zoom * from.x} ${zoom * from.y}L${zoom * to.x} ${zoom * to.y}`;
    }
    return Object.entries(byColour).map(([colour, path]) => `<path stroke="${colour}" d="${path}"/>`).join("");
  }

  function arrow(spot, zoom) {
    const length = zoom * Math.min(ARROW_PX, 0.7 * spot.major);
    const [back, side] = [length / 2, 0.3 * length];
    return `<path transform="rotate(${degrees(spot.head)})" d="M${zoom * spot.major} 0h${length}m${-back} ${side}l${back} ${-side}l${-back} ${-side}"/>`;
  }

  function filament(spot, zoom) {
    return `${trail(spot, zoom)}<g stroke="${spot.colour}" data-track="${spot.track}" transform="translate(${zoom * spot.x} ${zoom * spot.y})">`
      + `<ellipse ${spot.included ? "" : 'class="excluded"'} rx="${zoom * spot.major}" ry="${zoom * spot.minor}" transform="rotate(${degrees(spot.axis)})"/>`
      + (spot.head === null ? "" : arrow(spot, zoom))
      + (showNumbers.checked ? `<text x="${zoom * spot.minor + 4}" y="${-zoom * spot.minor - 4}">${spot.track}</text>` : "")
      + "</g>";
  }

  function roi(zoom) {
    const corners = clip.roi.map((value, index) => zoom * (value - (index % 2 ? clip.topPx : clip.leftPx)));
    return `<polygon stroke="#fff" points="${corners.join(" ")}"/>`;
  }

  function scaleBar(zoom) {
    const longestUm = (clip.widthPx * clip.pixelUm) / 5;
    const power = 10 ** Math.floor(Math.log10(longestUm));
    const lengthUm = Number(([5, 2, 1].find((digit) => digit * power <= longestUm) * power).toPrecision(1));
    const y = zoom * clip.heightPx - 10;
    return `<path class="bar" d="M10 ${y}h${(zoom * lengthUm) / clip.pixelUm}"/><text x="10" y="${y - 7}">${lengthUm} µm</text>`;
  }

  function show(position) {
    pictures[shown].hidden = true;
    shown = Math.max(0, Math.min(pictures.length - 1, position));
    pictures[shown].hidden = false;
    scrub.value = shown;
    const frame = clip.firstFrame + shown;
    const decimals = Math.max(0, 1 - Math.floor(Math.log10(clip.frameS)));
    when.textContent = `Frame ${frame}, ${(frame * clip.frameS).toFixed(decimals)} s`;
    scrub.setAttribute("aria-valuetext", when.textContent);
    const zoom = stage.getBoundingClientRect().width / clip.widthPx;
    overlay.innerHTML = (showOverlay.checked ? spots[shown].map((spot) => filament(spot, zoom)).join("") + roi(zoom) : "") + scaleBar(zoom);
  }

  function setPlaying(playing) {
    clearInterval(timer);
    timer = playing && !play.disabled ? setInterval(() => show((shown + 1) % pictures.length), 1000 / FRAMES_PER_SECOND) : null;
    play.textContent = timer === null ? "Play" : "Pause";
  }

  function stopAt(position) {
    setPlaying(false);
    show(position);
  }

  const keys = {
    " ": () => setPlaying(timer === null),
    ArrowLeft: () => stopAt(shown - 1),
    ArrowRight: () => stopAt(shown + 1),
    Home: () => stopAt(0),
    End: () => stopAt(pictures.length - 1),
    o: () => showOverlay.click(),
    O: () => showOverlay.click(),
  };

  player.addEventListener("keydown", (event) => {
    const pressesControl = event.key === " " && event.target !== stage && event.target !== scrub;
    if (keys[event.key] && !pressesControl && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      keys[event.key]();
    }
  });
  play.addEventListener("click", keys[" "]);
  stage.addEventListener("click", keys[" "]);
  scrub.addEventListener("input", () => stopAt(Number(scrub.value)));
  showOverlay.addEventListener("change", () => show(shown));
  showNumbers.addEventListener("change", () => show(shown));

  const aspect = clip.widthPx / clip.heightPx;
  stage.style.width = `${TALLEST_VH * aspect}vh`;
  stage.style.aspectRatio = aspect;
  pictures.forEach((picture) => { picture.hidden = true; });
  player.querySelector(".pictures").append(...pictures);
  scrub.max = pictures.length - 1;
  play.disabled = scrub.disabled = pictures.length === 1;
  player.hidden = false;
  new ResizeObserver(() => show(shown)).observe(stage);
  // In the middle the filaments have their trails.
  show(Math.floor(pictures.length / 2));
})();
