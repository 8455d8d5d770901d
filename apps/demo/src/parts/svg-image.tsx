import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** A picture from `@cf/render`, inline so that names show on hover. It is parsed as XML, never as HTML. */
export function SvgImage({ svg }: { svg: string }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    holder.current?.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  }, [svg]);
  return <div class="picture" ref={holder} />;
}
