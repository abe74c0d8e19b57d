import { el, fill } from '../page/dom.js';
import { cost, costUnit, count } from '../page/figures.js';
import { bar } from '../page/parts.js';
import { colourProperty } from './palette.js';
import { routeViewOf } from './route-table.js';

/** A bar for each vehicle's load. Opening one lists its stops, and highlights its route. */
export class Loads {
  element = el('div', { class: 'loads' });
  #highlight;
  #rows = [];
  #routes = [];
  #view;

  /** `highlight` takes a route's index, or null. */
  constructor(highlight) {
    this.#highlight = highlight;
  }

  /** The rows stay from plan to plan, and so does the focus. Their number may change. */
  show(plan) {
    const { routes, longest } = plan;
    const unit = costUnit(plan);
    this.#routes = routes;
    this.#view = routeViewOf(plan);
    this.#rows.splice(routes.length).forEach((row) => row.details.remove());
    while (this.#rows.length < routes.length) this.#addRow(this.#rows.length);
    routes.forEach((route, index) => {
      const row = this.#rows[index];
      row.vehicle.textContent = route.vehicle;
      row.stops.textContent = route.stops.length ? count(route.stops.length, 'stop') : 'idle';
      row.cost.textContent = cost(route.cost, unit);
      row.bar.style.setProperty('--share', route.cost / longest || 0);
      this.#listVisits(index);
    });
  }

  #addRow(index) {
    const vehicle = el('span', { class: 'swatch' });
    const row = { vehicle, stops: el('small'), cost: el('b'), bar: bar(0), visits: el('div') };
    const summary = el('summary',
      { onmousemove: () => this.#highlight(index), onmouseleave: () => this.#highlightOpen() },
      vehicle, row.stops, row.cost, row.bar);
    const ontoggle = () => {
      this.#listVisits(index);
      this.#highlightOpen();
    };
    const style = { '--colour': `var(${colourProperty(index)})` };
    row.details = el('details', { name: 'route', style, ontoggle }, summary, row.visits);
    this.#rows.push(row);
    this.element.append(row.details);
  }

  #listVisits(index) {
    const { details, visits } = this.#rows[index];
    fill(visits, details.open && this.#view(this.#routes[index]));
  }

  #highlightOpen() {
    const open = this.#rows.findIndex((row) => row.details.open);
    this.#highlight(open < 0 ? null : open);
  }
}
