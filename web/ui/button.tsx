const ICON_PATHS = {
  undo: "M9 14 4 9l5-5M4 9h10a6 6 0 0 1 0 12h-3",
  redo: "m15 14 5-5-5-5M20 9H10a6 6 0 0 0 0 12h3",
  open: "M3 7a2 2 0 0 1 2-2h4l2 2h8a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2z",
  download: "M12 4v11m-5-5 5 5 5-5M5 20h14",
  sun: "M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8M12 2v2m0 16v2M2 12h2m16 0h2M5 5l1.500 1.500m11 11L19 19M5 19l1.500-1.500m11-11L19 5",
  moon: "M20 14a8 8 0 1 1-10-10 7 7 0 0 0 10 10",
  close: "M6 6l12 12M18 6 6 18",
  draw: "m4 20 1-5L16 4l4 4L9 19zM13 7l4 4",
  layers: "m12 3 9 5-9 5-9-5zM3 12l9 5 9-5M3 16l9 5 9-5",
  search: "M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14m5 12 5 5",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5",
  previous: "m15 6-6 6 6 6",
  next: "m9 6 6 6-6 6",
  down: "m6 9 6 6 6-6",
};

export type IconName = keyof typeof ICON_PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICON_PATHS[name]} />
    </svg>
  );
}

interface Props {
  readonly label: string;
  readonly onClick: () => void;
  readonly icon?: IconName;
  /** "icon" displays only the icon, with `label` as its tooltip. */
  readonly kind?: "plain" | "primary" | "icon";
  readonly disabled?: boolean;
  readonly pressed?: boolean;
}

export function Button({ label, onClick, icon, kind = "plain", disabled, pressed }: Props) {
  const tooltip = kind === "icon" ? label : undefined;
  return (
    <button
      type="button"
      class={`button ${kind}-button${icon === "download" ? " download" : ""}`}
      title={tooltip}
      aria-label={tooltip}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={() => onClick()}
    >
      {icon && <Icon name={icon} />}
      {!tooltip && <span>{label}</span>}
    </button>
  );
}
