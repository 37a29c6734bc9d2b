import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Layout, PlacedNode } from "./layout.js";

const LARGEST_FIT = 1.15;
const EDGE = 44;

/** Pans and zooms by moving one group, so that nothing is drawn again. */
export class Camera {
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.01, 3]);

  constructor(
    private readonly svg: SVGSVGElement,
    scene: SVGGElement,
  ) {
    this.behaviour
      // The wheel alone scrolls the pane; with Ctrl, or as a pinch, it zooms.
      .filter((event: MouseEvent) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button))
      .wheelDelta((event: WheelEvent) => -Math.max(-40, Math.min(40, event.deltaY)) / 120)
      .on("zoom", ({ transform }) => scene.setAttribute("transform", String(transform)));
    select(svg).call(this.behaviour).on("dblclick.zoom", null);
  }

  zoomBy(factor: number): void {
    select(this.svg).call(this.behaviour.scaleBy, factor);
  }

  fit({ box }: Layout): void {
    this.look(box.x + box.width / 2, box.y + box.height / 2, this.scaleToFit(box));
  }

  /** Pans just enough to bring a node into view. */
  reveal({ x, y, width }: PlacedNode): void {
    const view = zoomTransform(this.svg);
    const [left, top] = view.apply([x, y]);
    const overshoot = (at: number, size: number, margin: number): number =>
      Math.min(Math.max(at, margin), size - margin) - at;
    const dx = overshoot(left, this.svg.clientWidth, (view.k * width) / 2);
    const dy = overshoot(top, this.svg.clientHeight, view.k * EDGE);
    if (dx || dy) select(this.svg).call(this.behaviour.translateBy, dx / view.k, dy / view.k);
  }

  /** Keeps a node where it is on the screen when a fold moves it in the layout. */
  hold(before: PlacedNode, after: PlacedNode): void {
    select(this.svg).call(this.behaviour.translateBy, before.x - after.x, 0);
  }

  private scaleToFit({ width, height }: Layout["box"]): number {
    return Math.min(LARGEST_FIT, this.svg.clientWidth / width, this.svg.clientHeight / height);
  }

  private look(x: number, y: number, scale: number): void {
    const centred = zoomIdentity
      .translate(this.svg.clientWidth / 2, this.svg.clientHeight / 2)
      .scale(scale)
      .translate(-x, -y);
    select(this.svg).call(this.behaviour.transform, centred);
  }
}
