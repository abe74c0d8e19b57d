// Figures for people to read, in the units of the command line's text.

const NONE = '–';

export function number(value, decimals = 0) {
  return value.toLocaleString('en', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}

/** A cost with its unit: 159.57, or 12.35 km, or 1:23:45. */
export function cost(value, unit) {
  if (value == null) return NONE;
  if (unit === 'metres') return `${number(value / 1000, 2)} km`;
  if (unit === 'seconds') return clock(value);
  return value > 0 && value < 1 ? value.toPrecision(4) : number(value, 2);
}

/** The unit of a plan's costs: that of its times, unless rates make them prices. */
export function costUnit({ unit, routes }) {
  const isTime = (route) =>
    [route.duration, route.travel].some((time) => Math.abs(time - route.cost) <= 1e-6 * route.cost);
  return routes.every(isTime) ? unit : null;
}

export function percent(share, decimals = 1) {
  return share == null ? NONE : `${number(100 * share, decimals)}%`;
}

export function count(amount, noun) {
  return `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function duration(seconds) {
  if (seconds == null) return NONE;
  return seconds < 100 ? `${number(seconds, 1)} s` : clock(seconds);
}

/** The time of day, with the date unless that is today. */
export function moment(instant) {
  const date = new Date(instant);
  const isToday = date.toDateString() === new Date().toDateString();
  const style = isToday ? { timeStyle: 'medium' } : { dateStyle: 'medium', timeStyle: 'short' };
  return date.toLocaleString(undefined, style);
}

export function shortId(id) {
  return id.slice(0, 8);
}

/** How long a job has searched, or null before its start. */
export function secondsSearched(job) {
  if (!job.startedAt) return null;
  const end = job.endedAt ? Date.parse(job.endedAt) : Date.now();
  return Math.max(0, end - Date.parse(job.startedAt)) / 1000;
}

function clock(seconds) {
  const whole = Math.round(seconds);
  const twoDigits = (part) => String(Math.floor(part) % 60).padStart(2, '0');
  return `${Math.floor(whole / 3600)}:${twoDigits(whole / 60)}:${twoDigits(whole)}`;
}
