// ELK's layered layout with orthogonal edges, on a list of diagrams.
//
// Usage: node elk.cjs FILE
// FILE holds a JSON array of diagrams, as the benchmark's peers/diagrams.rs writes them.
// The report is JSON: the processor seconds, and the boxes, routes and labels of each drawing.
const elk = new (require("elkjs/lib/elk.bundled.js"))();

/** @typedef {[number, number] | null} Size */
/** @typedef {{size: [number, number], parent: number | null, title: Size}} Node */
/** @typedef {{ends: [number, number], label: Size}} Edge */
/** @typedef {{direction: string | null, nodes: Node[], edges: Edge[]}} Diagram */

const layoutOptions = {
  "elk.algorithm": "layered",
  "elk.edgeRouting": "ORTHOGONAL",
  "elk.hierarchyHandling": "INCLUDE_CHILDREN",
  "elk.nodeLabels.placement": "INSIDE V_TOP H_LEFT",
  "elk.spacing.nodeNode": "20",
  "elk.json.shapeCoords": "ROOT",
  "elk.json.edgeCoords": "ROOT",
};

/** @param {Size} size */
const labelsOf = (size) => (size ? [{ text: "label", width: size[0], height: size[1] }] : []);

/** @param {{x: number, y: number, width: number, height: number}} shape */
const corners = ({ x, y, width, height }) => [[x, y], [x + width, y + height]];

/** @param {Diagram} diagram */
async function draw({ direction, nodes, edges }) {
  const shapes = nodes.map(({ size, title }, index) => (
    { id: `n${index}`, width: size[0], height: size[1], labels: labelsOf(title), children: [] }
  ));
  const root = {
    id: "root",
    layoutOptions: direction ? { "elk.direction": direction } : {},
    children: [],
    edges: edges.map(({ ends, label }, index) => (
      { id: `e${index}`, sources: [`n${ends[0]}`], targets: [`n${ends[1]}`], labels: labelsOf(label) }
    )),
  };
  nodes.forEach(({ parent }, index) => (shapes[parent] ?? root).children.push(shapes[index]));
  await elk.layout(root, { layoutOptions });
  const points = ({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint];
  return {
    boxes: shapes.map(corners),
    routes: root.edges.map((edge) => points(edge.sections[0]).map(({ x, y }) => [x, y])),
    labels: root.edges.flatMap((edge) => edge.labels.map(corners)),
  };
}

(async () => {
  const diagrams = JSON.parse(require("fs").readFileSync(process.argv[2], "utf8"));
  const [start, drawings] = [process.cpuUsage(), []];
  for (const diagram of diagrams) drawings.push(await draw(diagram));
  console.log(JSON.stringify({ seconds: process.cpuUsage(start).user / 1e6, drawings }));
})();
