import { el, fill } from '../page/dom.js';
import { cost, costUnit } from '../page/figures.js';
import { table } from '../page/tables.js';
import { colourProperty } from './palette.js';
import { isTimed, timetable } from './timetable.js';

/** Gives the function that shows one of this plan's routes: as a timetable, or as a list. */
export function routeViewOf(plan) {
  const timed = isTimed(plan);
  return (route) => (timed && route.stops.length ? timetable(route, plan) : visitList(route));
}

/** A route's locations in order, from its start to its end. */
function visitList({ start, end, stops }) {
  const depot = (id) => id != null && el('li', { class: 'depot' }, id);
  return el('ol', { class: 'visits' }, depot(start), stops.map((id) => el('li', {}, id)), depot(end));
}

/** A plan's routes as a table, in place of a map where there are no coordinates. */
export class RouteTable {
  #container;

  constructor(container) {
    this.#container = container;
  }

  show(plan) {
    const [view, unit] = [routeViewOf(plan), costUnit(plan)];
    const vehicle = ({ vehicle: id, index }) =>
      el('span', { class: 'swatch', style: { '--colour': `var(${colourProperty(index)})` } }, id);
    const columns = [
      { title: 'Vehicle', cell: vehicle },
      { title: 'Route', cell: (route) => (route.stops.length ? view(route) : 'idle') },
      { title: 'Cost', kind: 'number', cell: (route) => cost(route.cost, unit) },
    ];
    fill(this.#container, table(columns, plan.routes.map((route, index) => ({ ...route, index }))));
  }

  highlight(chosen) {
    const rows = this.#container.querySelector('tbody').children;
    [...rows].forEach((row, index) => row.classList.toggle('chosen', index === chosen));
  }
}
