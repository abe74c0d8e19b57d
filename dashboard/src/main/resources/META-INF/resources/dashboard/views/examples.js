import { send } from '../server/api.js';

/** Problems to try, with the vehicles and any speed that suit each. */
export const EXAMPLES = [
  {
    title: 'Deliveries',
    note: '200 stops round Munich',
    vehicles: 5,
    load: () => shipped('deliveries.csv'),
  },
  {
    title: 'Grocer',
    note: 'Weights, windows, shifts',
    vehicles: '',
    speedKmh: 25,
    load: () => shipped('grocer-orders.csv'),
    loadFleet: () => shipped('grocer-vans.csv'),
  },
  {
    title: 'Monday',
    note: 'Two hubs, service times',
    vehicles: '',
    load: () => shipped('monday.json'),
  },
  {
    title: 'Scatter',
    note: '10,000 points on a plane',
    vehicles: 7,
    load: async () => scatter(10_000),
  },
  {
    title: 'Matrix',
    note: 'Costs without coordinates',
    vehicles: 2,
    load: () => shipped('matrix.csv'),
  },
];

async function shipped(name) {
  return new File([await (await send(`dashboard/examples/${name}`)).blob()], name);
}

/** Points from Park and Miller's generator, so that it is the same problem every time. */
function scatter(stops) {
  let state = 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const rows = Array.from({ length: stops },
    (unused, index) => `${index + 1},${below(14_000)},${below(10_000)}\n`);
  return new File(['id,x,y\ndepot,7000,5000\n', ...rows], 'scatter.csv');
}
