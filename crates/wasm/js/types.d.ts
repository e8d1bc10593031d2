/** The name of a vertex. */
export type Id = string | number;

/** A vertex in a result: an index into the result's `labels`. */
export type Vertex = number;

/** x, y, width and height. y grows downwards. */
export type Box = [x: number, y: number, width: number, height: number];

export interface GraphNode<V extends Id = Id> {
  id: V;
  /** The text that `layout` shows in the box. The default is the id. */
  label?: string | number;
  /** The size of the box in `layout`. By default the box fits its text. */
  width?: number;
  height?: number;
  /** The node that contains this one in `layout`. */
  parent?: V;
  /** React Flow's name for `parent`. */
  parentId?: V;
}

export interface GraphEdge<V extends Id = Id> {
  source: V | { id: V };
  target: V | { id: V };
  /** The weight for `planarSubgraph` with `byWeight`. */
  weight?: number;
  /** The text that `layout` shows beside the edge. */
  label?: string | number;
}

/** Each edge is an array of its two ends, or an object that names them. */
export type Edges<V extends Id = Id> = Iterable<readonly V[] | GraphEdge<V>>;

export type GraphObject<V extends Id = Id> = ({ edges: Edges<V> } | { links: Edges<V> }) & {
  /** All vertices, in the order that results will have. The default is the ends of the edges. */
  nodes?: Iterable<V | GraphNode<V>>;
  /** Whether the edges are arcs. An arc and its reverse then count as one edge, except in `layout`. */
  directed?: boolean;
  /** Whether an arc and its reverse count as two edges. */
  multigraph?: boolean;
  /** The weight of each edge, instead of the edges' own `weight`. */
  weights?: ArrayLike<number>;
};

/** The text or the bytes of a file. It is never a path. */
export type FileContent = string | ArrayBuffer | ArrayBufferView;

/** The program's flags for reading a file. */
export interface FileOptions {
  /** The name of the file, whose extension helps to detect the format. */
  fileName?: string;
  /** The name of the format, such as `"dot"` or `"graph6"`. By default it is detected. */
  format?: string;
  /** Whether an edge that is listed in both directions counts as two. */
  multigraph?: boolean;
  /** What the first row of a table is: `"header"`, `"edge"` or `"counts"`. */
  firstRow?: string;
  delimiter?: string;
  /** The columns with the two ends and the weight, by name or by position from 1. */
  columns?: string | readonly Id[];
  comments?: boolean;
  /** The encoding of bytes, if it is not UTF-8. */
  encoding?: string;
  /** The most vertices that a graph may have. It may have four times as many edges. */
  maxSize?: number;
}

/** A file with one graph, which is read as the program reads it. Its labels are strings. */
export interface GraphFile extends FileOptions {
  file: FileContent;
}

export type Graph<V extends Id = Id> = Edges<V> | GraphObject<V> | GraphFile;

/** The options that every function takes. */
export interface Control {
  /** Cancels the call, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Receives a short text about a running search, at most 20 times a second. */
  onProgress?: (stage: string) => void;
  /**
   * The milliseconds after which a search stops. `refine` then gives its best shape so far,
   * and other searches reject with a `TimeoutError`.
   */
  timeLimit?: number;
}

export type BinaryFormat = "stl" | "glb" | "3mf";
export type PlainFormat = "json" | "text";
export type PictureFormat = PlainFormat | "svg" | "html";
export type ShapeFormat = PictureFormat | "csv" | "obj" | "off" | "ply" | BinaryFormat;
export type LayoutFormat = PictureFormat | "dot" | "graphml" | "elk";
export type Written<F extends string> = F extends BinaryFormat ? Uint8Array<ArrayBuffer> : string;

export interface Options<F extends string = never> extends Control {
  /** Whether the independent checker runs on the answer. The call rejects if it finds a flaw. */
  verify?: boolean;
  /** The formats in which the result's `files` has the answer, with the bytes that the program writes. */
  to?: F | readonly F[];
}

export interface Labeled<V extends Id = Id> {
  /** The id of each vertex. */
  labels: V[];
  /** What had to be assumed or left out. */
  warnings: string[];
}

/** A result has `files` if the option `to` was given. */
export type Files<F extends string> = [F] extends [never] ? unknown : { files: { [Format in F]: Written<Format> } };

/** A subdivision of K5 or K3,3. */
export interface Kuratowski {
  kind: "K5" | "K33";
  edges: [Vertex, Vertex][];
  branch_vertices: Vertex[];
  paths: Vertex[][];
}

export interface Embedding {
  planar: true;
  /** The neighbours of each vertex, clockwise. */
  rotation: Vertex[][];
  /** With the option `faces`, the vertices along a walk around each face. */
  faces?: Vertex[][];
  /** With the option `edgesAround`, the position in the input of the edge to each neighbour in `rotation`. */
  edgesAround?: number[][];
}

export type Planarity<V extends Id = Id> = Labeled<V> & (Embedding | { planar: false; witness: Kuratowski });

export interface EmbedOptions<F extends PictureFormat = never> extends Options<F> {
  /** Whether an embedding lists its faces. */
  faces?: boolean;
  /** Whether an embedding lists the edges around each vertex, which tells parallel edges apart. */
  edgesAround?: boolean;
}

export interface SpqrNode {
  kind: "S" | "P" | "R";
  /** A virtual edge has as its `twin` the index of the adjacent node. */
  edges: { ends: [Vertex, Vertex]; real?: true; twin?: number }[];
}

export interface SpqrForest<V extends Id = Id> extends Labeled<V> {
  biconnected: boolean;
  triconnected: boolean;
  nodes: SpqrNode[];
}

export type StNumbering<V extends Id = Id> = Labeled<V> &
  (
    | { source: Vertex; sink: Vertex; order: Vertex[]; reason?: undefined }
    | ({ source?: Vertex; sink?: Vertex; order?: undefined; message: string } & (
        | { reason: "cut-vertex"; witness: { vertex: Vertex } }
        | { reason: "disconnected"; witness: { vertices: [Vertex, Vertex] } }
        | { reason: "too-few-vertices" }
      ))
  );

export type Class = "corner" | "xyz" | "simple";

/** Why a graph has no polyhedron of some class. */
export type Refusal = { message: string } & (
  | { reason: "empty" | "not-convex" | "undecided"; witness?: undefined }
  | { reason: "not-simple"; witness: { edge: [Vertex, Vertex] } }
  | { reason: "not-cubic"; witness: { vertex: Vertex; degree: number } }
  | { reason: "disconnected" | "three-way-split"; witness: { vertices: [Vertex, Vertex] } }
  | { reason: "not-bipartite"; witness: { cycle: Vertex[] } }
  | { reason: "not-planar"; witness: Kuratowski }
  | { reason: "not-3-connected"; witness: { edges: [Vertex, Vertex][] } }
  | { reason: "even-separating-triangle"; witness: { cuts: [Vertex, Vertex][][] } }
);

/** The strictest class, the vertices that can be `hidden`, and what rules out the next stricter class. */
export type Classification<V extends Id = Id> = Labeled<V> & { hidden: Vertex[] } &
  ({ class: "corner"; reason?: undefined } | ({ class: "xyz" | "simple" | "none" } & Refusal));

export interface Polyhedron<V extends Id = Id> extends Labeled<V> {
  class: Class;
  /** The integer coordinates of each vertex. */
  vertices: [x: number, y: number, z: number][];
  /** The corners of each face, counter-clockwise seen from outside. */
  faces: Vertex[][];
  /** The vertex that a corner polyhedron hides. */
  hidden?: Vertex;
  hexagonal?: { points: [number, number][]; bends: { edge: [Vertex, Vertex]; at: [number, number] }[] };
}

export type NoPolyhedron<V extends Id = Id> = Labeled<V> & { class: "none" } & Refusal;

/** How the pictures and the meshes of a polyhedron look. */
export interface Look {
  /** The corner from which the solid is seen, such as `"+x+y+z"`. The default is the clearest. */
  view?: string;
  /** Whether a picture shows the labels of the visible vertices. */
  labels?: boolean;
  /** Whether a picture of a corner polyhedron shows its cycle cover. */
  overlay?: boolean;
  /** Whether a corner polyhedron is drawn on the hexagonal grid. */
  hexagonal?: boolean;
  /** The longer side of the solid in a picture, in pixels. */
  size?: number;
  /** The length of one grid step in a mesh. */
  scale?: number;
  /** The length of the longest side of a mesh. */
  fit?: number;
  /** Whether a mesh keeps each face as one polygon, where its format allows that. */
  polygons?: boolean;
}

export interface Search {
  /** How long the search goes on, in steps that do not depend on the machine. */
  effort?: number;
  /** Another seed gives another result. */
  seed?: number;
}

export interface RealizeOptions<F extends ShapeFormat = never> extends Options<F>, Look, Search {
  /** The default is the strictest class that the graph allows. */
  class?: Class;
  /** The id of the vertex that a corner polyhedron is to hide. */
  hidden?: Id;
  /** The number of the cycle cover from which to build a corner polyhedron. */
  cover?: number;
  /** How a cycle cover is found: by one sweep, which is the default, or by the paper's reduction rules. */
  algorithm?: "sweep" | "reduction";
  /** Whether the input is the Eulerian triangulation. The labels are then strings that name its faces. */
  dual?: boolean;
  /** Whether parts that cannot meet may share planes. */
  compact?: boolean;
  /** The definition by which the shape must be orthogonally convex. */
  convex?: "lines" | "planes";
  /** The goal of a search for a better shape. */
  refine?: "small" | "open";
}

export interface Subgraph<V extends Id = Id> extends Labeled<V> {
  /** The edges that were kept, in the order in which they were tried. */
  kept: [Vertex, Vertex][];
  /** The number of the other edges. */
  dropped: number;
  /** The weight of each kept edge, or null if it is infinite. */
  weights?: (number | null)[];
  /** With the option `indices`, the position of each kept edge in the input. */
  indices?: number[];
}

export interface SubgraphOptions<F extends PlainFormat = never> extends Options<F> {
  /** Whether the heaviest edges are tried first. By default the edges are tried in the input's order. */
  byWeight?: boolean;
  /** Whether the weights are distances, so that the lightest edges are tried first. */
  lightestFirst?: boolean;
  /** Whether the result says where each kept edge is in the input. */
  indices?: boolean;
}

/** The rows of a square matrix, or of its lower or upper triangle. null and NaN are missing entries. */
export type Matrix = readonly ArrayLike<number | null>[] | GraphFile;

export interface LayoutOptions<F extends LayoutFormat = never> extends Options<F>, Search {
  /** The way in which the edges should point. The default is that of the file, or else none. */
  direction?: "down" | "up" | "left" | "right" | "none";
  /** The least size of every box. */
  box?: readonly [width: number, height: number];
  /** The least distance between two boxes. */
  gap?: number;
  /** The call rejects if the drawing would have more crossings. */
  maxCrossings?: number;
}

export interface Route {
  ends: [Vertex, Vertex];
  points: [x: number, y: number][];
  label?: Box;
  text?: string;
  /** The index of the group at which the route stops, in place of its first or second end. */
  from_group?: number;
  to_group?: number;
}

export interface Group {
  name: string;
  box: Box;
  /** All vertices inside the container, at any depth. */
  members: Vertex[];
  /** The index of the group directly around this one. */
  parent?: number;
  /** The vertex that the container is, if it is one. */
  vertex?: Vertex;
  label?: Box;
  text?: string;
}

export interface Layout<V extends Id = Id> extends Labeled<V> {
  boxes: Box[];
  routes: Route[];
  crossings: number;
  bends: number;
  /** For each arrowhead, the index of its route and its end. */
  arrows?: [route: number, end: 0 | 1][];
  groups?: Group[];
}

export interface ReadOptions extends FileOptions, Control {
  /** Whether the weights of the edges are kept. */
  weights?: boolean;
}

/** A graph from a file, which every function accepts. */
export interface ReadGraph {
  nodes: string[];
  edges: [string, string][];
  directed: boolean;
  multigraph: boolean;
  weights?: number[];
  /** What the reader had to assume about the file. */
  warnings: string[];
}

/** A result that holds evidence. */
export type Result = Planarity | SpqrForest | StNumbering | Classification | Polyhedron | NoPolyhedron | Subgraph | Layout;

export type VerifyOptions =
  | EmbedOptions<PictureFormat>
  | (Options<PlainFormat> & { source?: Id; sink?: Id })
  | RealizeOptions<ShapeFormat>
  | (SubgraphOptions<PlainFormat> & { labels?: readonly Id[] })
  | LayoutOptions<LayoutFormat>;

export interface Api {
  /** Whether the graph can be drawn without crossings. It takes linear time. */
  isPlanar(graph: Graph, options?: Control): Promise<boolean>;

  /** A planar embedding, or else a Kuratowski subdivision. */
  embed<V extends Id = string, F extends PictureFormat = never>(
    graph: Graph<V>, options?: EmbedOptions<F>,
  ): Promise<Planarity<V> & Files<F>>;

  /** The SPQR tree of each block. */
  spqr<V extends Id = string, F extends PictureFormat | "dot" = never>(
    graph: Graph<V>, options?: Options<F>,
  ): Promise<SpqrForest<V> & Files<F>>;

  /** An order in which each vertex but the source and the sink has an earlier and a later neighbour. */
  stNumbering<V extends Id = string, F extends PlainFormat = never>(
    graph: Graph<V>, options?: Options<F> & { source?: Id; sink?: Id },
  ): Promise<StNumbering<V> & Files<F>>;

  /** The strictest class of orthogonal polyhedron that has this graph. */
  classify<V extends Id = string, F extends PlainFormat | "csv" = never>(
    graph: Graph<V>, options?: Options<F> & { dual?: boolean },
  ): Promise<Classification<V> & Files<F>>;

  /** An orthogonal polyhedron with this graph, or else the class `"none"` with the reason. */
  realize<V extends Id = string, F extends ShapeFormat = never>(
    graph: Graph<V>, options?: RealizeOptions<F>,
  ): Promise<(Polyhedron<V> & Files<F>) | (NoPolyhedron<V> & Files<F & PlainFormat>)>;

  /**
   * The formula behind `realize` with `convex`, as DIMACS CNF, for any satisfiability solver. `convex` is
   * `"lines"` by default. A graph without any polyhedron gets the answer of `realize`.
   */
  convexFormula<V extends Id = string>(
    graph: Graph<V>, options?: Control & Pick<RealizeOptions, "convex" | "class" | "dual">,
  ): Promise<(Labeled<V> & { formula: string; class?: undefined }) | (NoPolyhedron<V> & { formula?: undefined })>;

  /** Writes a polyhedron as a picture or a mesh. */
  exportShape<F extends ShapeFormat>(
    shape: Omit<Polyhedron, "warnings">, format: F, options?: Look & Omit<Options, "to">,
  ): Promise<Written<F>>;

  /** Tries the edges one by one, or `byWeight` the heaviest first, and keeps each that leaves the graph planar. */
  planarSubgraph<V extends Id = string, F extends PlainFormat = never>(
    graph: Graph<V>, options?: SubgraphOptions<F>,
  ): Promise<Subgraph<V> & Files<F>>;

  /** The planar maximally filtered graph of a symmetric matrix of similarities, or of distances with `lightestFirst`. */
  pmfg<V extends Id = Id, F extends PlainFormat = never>(
    matrix: Matrix,
    options?: Options<F> & { labels?: readonly V[]; lightestFirst?: boolean },
  ): Promise<Subgraph<V> & Files<F>>;

  /** A drawing with boxes and axis-parallel edges, and few crossings and bends. */
  layout<V extends Id = string, F extends LayoutFormat = never>(
    graph: Graph<V>, options?: LayoutOptions<F>,
  ): Promise<Layout<V> & Files<F>>;

  /**
   * Runs the independent checker on an earlier result, and rejects with a `VerificationError` if that does
   * not hold for the graph. The options are those of the call that gave the result.
   */
  verify(graph: Graph | Matrix, result: Result, options?: VerifyOptions): Promise<{ warnings: string[] }>;

  /** The graph of a file that has exactly one. */
  read(file: FileContent, options?: ReadOptions): Promise<ReadGraph>;

  /** All graphs of a file. */
  readAll(file: FileContent, options?: ReadOptions): Promise<ReadGraph[]>;
}

export interface WorkerApi extends Api {
  /** Ends the worker, and rejects its calls with an `AbortError`. A later call starts a new worker. */
  terminate(): void;
}
