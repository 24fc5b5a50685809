// The floor, the vehicles and their tasks. Two halls are joined by one aisle that fits one vehicle.
export const mapName = "example-halls";

export const map = {
  resolution: 1,
  rows: [
    "##################",
    "#.....######.....#",
    "#.....######.....#",
    "#.#...######...#.#",
    "#................#",
    "#.#...######...#.#",
    "#.....######.....#",
    "#.....######.....#",
    "##################",
  ],
};

// The plan assumes maxSpeed. Each vehicle really drives at its own speed, so most run late.
export const vehicles = [
  { id: "agv-1", radius: 0.35, maxSpeed: 1, realSpeed: 1, start: { x: 1.5, y: 7.5 } },
  { id: "agv-2", radius: 0.35, maxSpeed: 1, realSpeed: 0.5, start: { x: 1.5, y: 1.5 } },
  { id: "agv-3", radius: 0.3, maxSpeed: 1.5, realSpeed: 1.2, start: { x: 4.5, y: 6.5 } },
  { id: "agv-4", radius: 0.35, maxSpeed: 1, realSpeed: 0.7, start: { x: 16.5, y: 7.5 } },
  { id: "agv-5", radius: 0.25, maxSpeed: 1.5, realSpeed: 1.5, start: { x: 16.5, y: 1.5 } },
  { id: "agv-6", radius: 0.4, maxSpeed: 1, realSpeed: 0.6, start: { x: 13.5, y: 2.5 } },
];

// Every load crosses to the other hall, so the aisle is wanted from both sides at once.
export const tasks = [
  { pickup: { x: 3.5, y: 7.5 }, dropoff: { x: 16.5, y: 2.5 } },
  { pickup: { x: 3.5, y: 1.5 }, dropoff: { x: 14.5, y: 7.5 } },
  { pickup: { x: 1.5, y: 4.5 }, dropoff: { x: 12.5, y: 1.5 } },
  { pickup: { x: 12.5, y: 7.5 }, dropoff: { x: 1.5, y: 2.5 } },
  { pickup: { x: 14.5, y: 1.5 }, dropoff: { x: 5.5, y: 7.5 } },
  { pickup: { x: 16.5, y: 4.5 }, dropoff: { x: 5.5, y: 1.5 } },
];

export const agvId = (id) => ({ manufacturer: "example", serialNumber: id });

export const mqttOptions = (brokerUrl) => ({
  interfaceName: "uagv",
  vdaVersion: "2.0.0",
  transport: { brokerUrl },
});
