import type { Assignment, EdgeId, PlanColors, VertexId } from "@cf/core";

export type ThemeName = "light" | "dark";

/** What is drawn on top of a problem. A `Result` fits. */
export interface DrawnPlan {
  readonly coloring?: PlanColors;
  /** Color c is called by the c-th of these. */
  readonly channels?: readonly string[];
  readonly core?: readonly EdgeId[];
  /** Marked like `conflicts`, where those are not given. */
  readonly failing?: readonly EdgeId[];
  readonly unserved?: readonly EdgeId[];
  /** Gives each client or spot its server's color, and joins the two. */
  readonly assignments?: readonly Assignment[];
}

/** The part of a problem to show, in the user's coordinates. What is left out is fitted to the data. */
export interface ViewWindow {
  /** Positions, x or longitudes. A time or date is text, as results write it. Graphs lie in 0..100. */
  readonly x?: readonly [number | string, number | string];
  readonly y?: readonly [number, number];
  /** The chromosome or group to show. */
  readonly group?: string;
}

export interface SheetOptions {
  /** In pixels, from 240 to 20,000. Default 960. */
  readonly width?: number;
  /** Default light. */
  readonly theme?: ThemeName;
  /** A heading above the picture. */
  readonly title?: string;
}

/** An image under a map, stretched over a box of the user's coordinates. */
export interface Underlay {
  /** A `data:` address keeps the picture whole in itself. */
  readonly href: string;
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
  /** By default it lies under every floor. */
  readonly floor?: string;
}

export interface RenderOptions extends SheetOptions {
  readonly window?: ViewWindow;
  /** The height of a graph, or of each panel of a map, without the legend. Intervals take what they need. */
  readonly height?: number;
  /** Highlights the plan's core. A large input without a window opens where the core lies. */
  readonly showCore?: boolean;
  /** Edges to mark as having no unique color. */
  readonly conflicts?: readonly EdgeId[];
  /** Edges to highlight in place of the core, vertices to ring and name, and what the legend calls them. */
  readonly highlight?: {
    readonly edges?: readonly EdgeId[];
    readonly vertices?: readonly VertexId[];
    readonly label?: string;
  };
  /** An earlier plan to draw beside this one, or above it in a narrow picture. */
  readonly before?: {
    readonly plan: DrawnPlan;
    readonly conflicts?: readonly EdgeId[];
    /** Default "Before" and "After". */
    readonly headings?: readonly [string, string];
  };
  /** The one floor, or group of stations, to show. By default each has a panel. */
  readonly floor?: string;
  readonly underlays?: readonly Underlay[];
  /** Leaves out the background, for a page that has a map under the picture. */
  readonly transparent?: boolean;
  /** Edges to draw faintly. With a highlight, the default is all the others. */
  readonly muted?: readonly EdgeId[];
  /** `listed` gives each interval a row of its own, in order, while they fit. Default `packed`. */
  readonly stacking?: "packed" | "listed";
  /** A position on the line to mark with a band. */
  readonly cursor?: number;
  /** Default true. */
  readonly legend?: boolean;
}

/** A rectangle in the picture's pixels. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Where the window lies in the picture. The map is linear: x runs rightward and y upward. */
export interface Frame extends Box {
  readonly x: readonly [number, number];
  readonly y?: readonly [number, number];
}

/** One of the maps or diagrams in a picture. All have the same size and show the same window. */
export interface Panel extends Frame {
  readonly floor?: string;
  /** It shows the plan of `options.before`. */
  readonly before?: boolean;
}

/** Something drawn on its own, for a page to make clickable. */
export type Mark = Box & { readonly label: string; readonly before?: boolean } & (
    | { readonly kind: "vertex"; readonly id: VertexId; readonly color: number }
    | { readonly kind: "edge"; readonly id: EdgeId }
  );

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  /** Absent where there is nothing to pan: several lines at once, or a table. Of several panels, the first. */
  readonly frame?: Frame;
  readonly panels: readonly Panel[];
  readonly marks: readonly Mark[];
}
