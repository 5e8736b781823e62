
"use strict";

// Steps through a counterexample. A track is one run, or one program in two runs; a step is one of its rounds.
function startStepper(root) {
  const tracks = JSON.parse(root.dataset.tracks);
  const find = (selector) => root.querySelector(selector);
  const [chooser, slider, position] = [find("select"), find("input"), find(".position")];
  const overlay = document.createElementNS("http://www.w3.org/2000/svg", "g");
  overlay.classList.add("messages");
  find(".graph")?.append(overlay);

  const track = () => tracks[chooser.selectedIndex];
  const partingStep = () => track().steps.findIndex((step) => step.mark);

  function show(index) {
    const { steps, headings, note } = track();
    slider.max = steps.length - 1;
    slider.value = index;
    const step = steps[slider.valueAsNumber];
    position.textContent = `Round ${step.round} (step ${slider.valueAsNumber + 1} of ${steps.length})${step.mark ? `: ${step.mark}` : ""}`;
    position.classList.toggle("parted", Boolean(step.mark));
    slider.setAttribute("aria-valuetext", `round ${step.round}`);
    find(".track-note").textContent = note;
    find(".jump").disabled = partingStep() < 0;
    find("thead").replaceChildren(tableRow("th", headings, false));
    find("tbody").replaceChildren(...step.rows.map((row) => tableRow("td", row.cells, row.parted)));
    overlay.replaceChildren(...(overlay.isConnected ? step.arrows.map((message) => arrow(root, message)) : []));
  }

  const jump = () => show(partingStep() < 0 ? slider.valueAsNumber : partingStep());
  const keys = {
    ArrowLeft: () => show(slider.valueAsNumber - 1),
    ArrowRight: () => show(slider.valueAsNumber + 1),
    Home: () => show(0),
    End: () => show(track().steps.length - 1),
    d: jump,
  };
  find(".back").addEventListener("click", keys.ArrowLeft);
  find(".forward").addEventListener("click", keys.ArrowRight);
  find(".jump").addEventListener("click", jump);
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  chooser.addEventListener("change", () => show(0));
  show(0);
  return { root, keys };
}

function tableRow(tag, cells, parted) {
  const row = document.createElement("tr");
  row.classList.toggle("parted", parted);
  for (const text of cells) row.appendChild(document.createElement(tag)).textContent = text;
  return row;
}

// An arrow runs beside its edge, on its own side, so that messages in both directions show.
function arrow(root, [from, to, parted]) {
  const nodes = root.querySelectorAll(".node");
  const [a, b] = [nodes[from].dataset, nodes[to].dataset];
  const gap = Number(root.querySelector(".graph").dataset.radius) + 4;
  const tip = Math.hypot(b.x - a.x, b.y - a.y) - gap;
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  const attributes = {
    d: `M${gap} 7H${tip}m-8 -4l8 4l-8 4`,
    transform: `translate(${a.x} ${a.y}) rotate(${(Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI})`,
    fill: "none",
    stroke: parted ? "#d55e00" : "#0072b2",
    "stroke-width": parted ? 3 : 2,
    "stroke-dasharray": parted ? "6 2" : "none",
  };
  for (const [name, value] of Object.entries(attributes)) path.setAttribute(name, value);
  return path;
}

const steppers = [...document.querySelectorAll(".stepper")].map(startStepper);

// Keys go to the stepper that has the focus, or else to the first one in view.
document.addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const isInView = ({ root }) => root.getBoundingClientRect().bottom > 0 && root.getBoundingClientRect().top < innerHeight;
  const stepper = steppers.find(({ root }) => root.contains(event.target)) ?? steppers.find(isInView);
  if (!stepper?.keys[event.key]) return;
  event.preventDefault();
  stepper.keys[event.key]();
});
