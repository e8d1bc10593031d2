// These types have the names that elkjs gives them, so that code which is typed for it compiles.

import type { Control } from "./types.js";

export type LayoutOptions = Record<string, string>;

export interface ElkPoint {
  x: number;
  y: number;
}

export interface ElkGraphElement {
  id?: string;
  layoutOptions?: LayoutOptions;
  labels?: ElkLabel[];
}

/** The position is that of the top left corner, relative to the element's owner. */
export interface ElkShape extends ElkGraphElement, Partial<ElkPoint> {
  width?: number;
  height?: number;
}

export interface ElkLabel extends ElkShape {
  text?: string;
}

export interface ElkPort extends ElkShape {
  id: string;
}

/** A node without a size is fitted to its text. */
export interface ElkNode extends ElkPort {
  children?: ElkNode[];
  edges?: ElkExtendedEdge[];
  ports?: ElkPort[];
}

export interface ElkEdge extends ElkGraphElement {
  id: string;
  /** The id of the node to which the edge's points and labels are relative. */
  container?: string;
  /** Routes never merge, so a layout leaves none. */
  junctionPoints?: ElkPoint[];
}

/** Each of `sources` and `targets` must name exactly one node or port. */
export interface ElkExtendedEdge extends ElkEdge, Record<"sources" | "targets", string[]> {
  sections?: ElkEdgeSection[];
}

/** The older form of an edge. A layout gives it `sections` too. */
export interface ElkPrimitiveEdge extends ElkEdge {
  source: string;
  target: string;
  sourcePort?: string;
  targetPort?: string;
  sourcePoint?: ElkPoint;
  bendPoints?: ElkPoint[];
  targetPoint?: ElkPoint;
}

/** The route of an edge, which always has exactly one section. */
export interface ElkEdgeSection extends ElkGraphElement {
  id: string;
  startPoint: ElkPoint;
  bendPoints?: ElkPoint[];
  endPoint: ElkPoint;
  incomingShape?: string;
  incomingSections?: string[];
  outgoingShape?: string;
  outgoingSections?: string[];
}

export interface ElkLayoutArguments extends Control {
  /** The options that hold where the graph does not state them. They replace `defaultLayoutOptions`. */
  layoutOptions?: LayoutOptions;
  /** Whether the graph gets `logging.logs`, which has the warnings. */
  logging?: boolean;
  /** Whether the graph gets `logging.executionTime`, in seconds. */
  measureExecutionTime?: boolean;
}

export interface ELKConstructorArguments {
  defaultLayoutOptions?: LayoutOptions;
  /** Whether layouts run in a worker. */
  worker?: boolean;
  /** Receives each warning about an option that is not honoured. By default the console gets each once. */
  onWarning?: (text: string) => void;
  /** The same as `worker: true`. The package's own script is used. */
  workerUrl?: string;
  /** The same as `worker: true`. The function is never called. */
  workerFactory?: (url?: string) => unknown;
  /** This has no effect, since there is one algorithm. */
  algorithms?: string[];
}

export type ElkCommonDescription = Partial<Record<"id" | "name" | "description", string>>;
export type ElkLayoutAlgorithmDescription = ElkCommonDescription & {
  category?: string;
  knownOptions?: string[];
  supportedFeatures?: string[];
};
export type ElkLayoutOptionDescription = ElkCommonDescription & { group?: string; type?: string; targets?: string[] };
export type ElkLayoutCategoryDescription = ElkCommonDescription & { knownLayouters?: string[] };

/** The caller's own type, whose children also have the members that a layout adds. */
export type Placed<T extends ElkNode> = Omit<T, "children"> & { children?: (NonNullable<T["children"]>[number] & ElkNode)[] };

export interface ELK {
  /** Adds positions, sizes and routes to the graph itself, and resolves to it. */
  layout<T extends ElkNode>(graph: T, args?: ElkLayoutArguments): Promise<Placed<T>>;
  knownLayoutAlgorithms(): Promise<ElkLayoutAlgorithmDescription[]>;
  knownLayoutCategories(): Promise<ElkLayoutCategoryDescription[]>;
  /** The options that change the drawing. */
  knownLayoutOptions(): Promise<ElkLayoutOptionDescription[]>;
  /** Ends the worker, if there is one, and rejects its layouts with an `AbortError`. */
  terminateWorker(): void;
}

declare const constructor: new (args?: ELKConstructorArguments) => ELK;
export default constructor;
