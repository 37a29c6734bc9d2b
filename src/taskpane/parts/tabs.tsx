import type { ComponentChildren, JSX } from "preact";

interface TabsProps<Name extends string> {
  readonly names: readonly Name[];
  readonly current: Name;
  readonly onChoose: (name: Name) => void;
  readonly children: ComponentChildren;
}

const idOf = (name: string): string => `tab-${name.replaceAll(" ", "-")}`;

export function Tabs<Name extends string>({ names, current, onChoose, children }: TabsProps<Name>): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = names.indexOf(current);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    onChoose(names.at(to)!);
    document.getElementById(idOf(names.at(to)!))?.focus();
  };
  return (
    <>
      <div class="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
        {names.map((name) => (
          <button
            key={name}
            id={idOf(name)}
            role="tab"
            aria-selected={name === current}
            aria-controls="view"
            tabIndex={name === current ? 0 : -1}
            onClick={() => onChoose(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div id="view" role="tabpanel" aria-labelledby={idOf(current)}>
        {children}
      </div>
    </>
  );
}
