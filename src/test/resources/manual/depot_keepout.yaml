image: depot_keepout.pgm
resolution: 1
origin: [0, 0, 0]
