// The data that pass between Rust and the page, and the classes that the page takes from the viewers.

type Point = [number, number];
type Pair = [number, number];

type Step = "graph" | "dual" | "cuts" | "cover" | "labeling" | "planes";
type Tool = "point" | "carve" | "block" | "split" | "hide";

/** What is pointed at. The vertices of a face are a path of two edges, from its nearest side. */
type Target =
  | { kind: "vertex" | "edge"; vertices: number[] }
  | { kind: "face"; vertices: number[]; face: number };

/** The kind of target that a tool needs. Pointing takes a vertex or a face. */
type Aim = Target["kind"] | "any";

type Source =
  | { family: string; size: number; seed: number }
  | { text: string; name?: string }
  | { bytes: Uint8Array; name: string };

/** All that determines the polyhedron. An empty string stands for the default. */
interface Recipe {
  source: Source;
  format: string;
  dual: boolean;
  edits: { tool: string; vertices: number[] }[];
  class: string;
  form: string;
  hidden: string | null;
  cover: number;
}

interface Catalog {
  families: { name: string; about: string; group: string; hasSize: boolean }[];
  formats: string[];
}

/** Written by `orthohedra_answers::playground::Scene`. */
interface Scene {
  vertexCount: number;
  labels: string[];
  verdict: string;
  canGrow: boolean;
  class?: "corner" | "xyz" | "simple";
  faces?: number[][];
  solid?: Solid;
  witness?: { reason: string; vertices: number[]; edges: Pair[] };
  sketch?: { points: Point[]; edges: Pair[]; crossing: number[]; outer?: number };
  construction?: Construction;
  /** Set by the page after an edit: the first of the vertices that the edit has added. */
  firstNew?: number;
}

interface Construction {
  root: number;
  isBlue: boolean[];
  /** The nodes of the dual, followed by the bends of its parallel edges. */
  points: Point[];
  /** For each edge, the points of the dual edge that crosses it. */
  paths: number[][];
  /** For each vertex, the points around its triangle. */
  triangles: number[][];
  odd: number[][];
  even: number[][];
  blockCount: number;
  blocks: number[];
  cover?: { edges: number[]; convex: number[]; concave: number[]; cycleCount: number; count: number; isCountExact: boolean };
}

/** Written by `orthohedra_export::picture::Viewer`. */
interface Solid {
  points: number[];
  triangles: number[];
  faces: number[];
  cover: { face: number; center: [number, number, number] }[];
  view: number[];
}

declare class Renderer {
  shape: Solid;
  width: number;
  height: number;
  density: number;
  nearest: Int32Array;
  project(x: number, y: number, z: number): [number, number, number];
  faceAt(x: number, y: number): number;
  placeOf(vertex: number): Point;
  isInSight(vertex: number): boolean;
  vertexNear(place: Point, reach: number): number | null;
}

declare class Turntable {
  constructor(canvas: HTMLCanvasElement, keyTarget: EventTarget, hooks: { onDraw(): void; onPoint(place: Point, reach: number): void });
  renderer: Renderer | null;
  withCover: boolean;
  camera: { azimuth: number; elevation: number };
  open(shape: Solid, keepsCamera?: boolean): void;
  reset(): void;
  redraw(): void;
}

declare class Pan {
  constructor(frame: HTMLElement, keyTarget: EventTarget);
  open(svg: Element): void;
  showAll(): void;
}
