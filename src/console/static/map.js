// Draws the mains, the streets and a job's works with Leaflet, and lets a pin be placed.

/**
 * @typedef {object} Settings
 * @property {L.LatLngBoundsLiteral} bounds
 * @property {[string, string, number][]} bands The least kVA for each colour and width.
 * @property {number} widest In metres.
 * @property {string | null} tiles
 * @property {string} credit
 * @property {boolean} [picks]
 * @property {L.LatLngTuple | null} [pin]
 * @property {string} [works] GeoJSON.
 */

const holder = /** @type {HTMLElement} */ (document.querySelector("#map"));
const says = /** @type {HTMLElement} */ (document.querySelector("#map-says"));
/** @type {Settings} */
const settings = JSON.parse(holder.dataset.map ?? "");

for (const part of document.querySelectorAll("#map, .with-scripts")) part.removeAttribute("hidden");
holder.setAttribute("role", "application");
holder.setAttribute("aria-label", "Map");

const map = L.map(holder, { maxZoom: 20, zoomSnap: 0.25, scrollWheelZoom: false, keyboardPanDelta: 20 });
map.fitBounds(settings.bounds);
map.attributionControl.setPrefix("Leaflet");
L.control.scale({ imperial: false }).addTo(map);
if (settings.tiles) {
  // OpenStreetMap's servers require a Referer. They are told the site, and not which quote is open.
  L.tileLayer(settings.tiles, { attribution: settings.credit, maxZoom: 20, maxNativeZoom: 19, referrerPolicy: "strict-origin" }).addTo(map);
}
["streets", "works", "mains"].forEach((name, index) => (map.createPane(name).style.zIndex = String(300 + index)));

/**
 * Leaflet takes a string for markup, and an element as it is.
 * @param {string} words
 */
function text(words) {
  return Object.assign(document.createElement("span"), { textContent: words });
}

const streets = L.geoJSON(undefined, { pane: "streets", interactive: false, style: { color: "#fff", weight: 14 } }).addTo(map);
const mains = L.geoJSON(undefined, {
  pane: "mains",
  style: (main) => {
    const band = settings.bands.find(([least]) => Number(main?.properties.import_kva) >= Number(least));
    const [, color, weight] = band ?? settings.bands[settings.bands.length - 1];
    return { color, weight };
  },
  onEachFeature: ({ properties }, line) => {
    const [takes, gives] = [properties.import_kva, properties.export_kva].map((kva) => Math.floor(Number(kva)));
    line.bindTooltip(text(`Room for ${takes} kVA of demand, or ${gives} kVA of generation`), { sticky: true });
  },
}).addTo(map);

const places = L.layerGroup().addTo(map);

// Chromium would make every line with a tooltip a stop for the Tab key.
map.on("layeradd", ({ layer }) => layer instanceof L.Path && layer.getElement()?.setAttribute("tabindex", "-1"));

let loading = new AbortController();

async function load() {
  loading.abort();
  const { signal } = (loading = new AbortController());
  const view = map.getBounds();
  const isClose = view.getNorthWest().distanceTo(view.getNorthEast()) <= settings.widest;
  const asked = isClose ? fetch(`/console/map/layers?bbox=${view.pad(0.1).toBBoxString()}`, { signal }) : null;
  const layers = await asked?.then((answer) => answer.json()).catch(() => null);
  if (signal.aborted) return;
  [streets, mains].forEach((layer, index) => layer.clearLayers().addData(layers?.[index] ?? []));
  places.clearLayers();
  /** @type {L.Point[]} */
  const labelled = [];
  for (const [name, at] of settings.works ? [] : (layers?.[2] ?? [])) {
    const spot = map.latLngToContainerPoint(at);
    if (labelled.some(({ x, y }) => Math.abs(x - spot.x) < 150 && Math.abs(y - spot.y) < 40)) continue;
    labelled.push(spot);

    const icon = L.divIcon({ className: "place", html: text(name), iconSize: [150, 40], iconAnchor: [75, -8] });
    L.marker(at, { icon, interactive: false, keyboard: false }).addTo(places);
  }
  holder.dataset.mains = String(mains.getLayers().length);
  if (!layers) says.textContent = "Zoom in to see the streets and our cables.";
  else says.textContent = layers[1].features.length ? "" : "We have no map of our cables here.";
}

/** @param {string} works */
function drawWorks(works) {
  /** @type {Record<string, string>} */
  const names = { premises: "Your premises", point_of_connection: "Point of connection" };
  /** @type {GeoJSON.FeatureCollection<GeoJSON.Point, { kind: string }>} */
  const all = JSON.parse(works);
  const [premises, joint] = Object.keys(names).map((kind) => all.features.find((part) => part.properties.kind === kind));
  // Each label goes on the side that is away from the other.
  const upper = (premises?.geometry.coordinates[1] ?? 0) >= (joint?.geometry.coordinates[1] ?? 0) ? premises : joint;
  const halo = { pane: "works", color: "#b79ce8", fillOpacity: 1 };
  L.geoJSON(all, {
    filter: ({ properties }) => "description" in properties,
    pointToLayer: (_, at) => L.circleMarker(at, halo),
    pane: "works",
    style: { ...halo, weight: 18 },
    onEachFeature: ({ properties }, part) => part.bindTooltip(text(properties.description)),
  }).addTo(map);
  L.geoJSON(all, {
    filter: ({ properties }) => !("description" in properties),
    style: (part) => (part?.properties.kind === "route" ? { color: "#14191c", weight: 3, dashArray: "6 6" } : {}),
    pointToLayer: ({ properties: { kind } }, at) =>
      L.circleMarker(at, { radius: 7, color: "#14191c", fillOpacity: 1, fillColor: kind === "premises" ? "#14191c" : "#fff" })
        .bindTooltip(text(names[kind]), { permanent: true, direction: kind === upper?.properties.kind ? "top" : "bottom" }),
  }).addTo(map);
}

function pickPin() {
  const field = /** @type {HTMLInputElement | null} */ (document.querySelector("#f-pin"));
  const pin = L.marker([0, 0], { icon: L.divIcon({ className: "pin", iconSize: [26, 26], iconAnchor: [13, 31] }), interactive: false, keyboard: false });
  /** @param {L.LatLng} at */
  const place = (at) => {
    pin.setLatLng(at).addTo(map);
    if (field) field.value = `${at.lat.toFixed(6)}, ${at.lng.toFixed(6)}`;
    says.textContent = "The pin is placed.";
  };
  if (settings.pin) pin.setLatLng(settings.pin).addTo(map);
  holder.classList.add("picks");
  map.on("click", (event) => place(event.latlng));
  holder.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target === holder) place(map.getCenter());
  });
}

if (settings.works) drawWorks(settings.works);
if (settings.picks) pickPin();
map.on("moveend", load);
load();
