// Outlines for `icon`.

const CIRCLE = "M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18z";

export const ICONS = {
  book: "M5 19V5a2 2 0 0 1 2-2h12v14H7a2 2 0 0 0 0 4h12M9 8h6",
  chart: "M3 5h5v5H3zM16 5h5v5h-5zM3 14h5v5H3zM9.5 14h5v5h-5zM16 14h5v5h-5z",
  close: "M6 6l12 12M18 6L6 18",
  done: `${CIRCLE}M8 12.5l3 3 5-6`,
  download: "M12 4v11M7 11l5 5 5-5M4 20h16",
  error: `${CIRCLE}M9 9l6 6M15 9l-6 6`,
  file: "M6 3h8l5 5v13H6zM14 3v5h5",
  fix: "M4 20l1-5L16 4l4 4L9 19zM13 7l4 4",
  list: "M9 6h11M9 12h11M9 18h11M4 6h.5M4 12h.5M4 18h.5",
  lock: "M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4",
  note: `${CIRCLE}M12 11v5M12 8v.1`,
  open: "M12 16V4M7 9l5-5 5 5M4 15v5h16v-5",
  overview: "M4 6h16M4 12h10M4 18h5",
  print: "M7 8V3h10v5M7 17H4V8h16v9h-3M7 14h10v7H7z",
  settings: "M4 7h16M4 17h16M9 4v6M15 14v6",
  warning: "M12 4l9 16H3zM12 10v4M12 17v.1",
};
