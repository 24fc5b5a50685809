image: depot_speed.pgm
resolution: 1
origin: [0, 0, 0]
mode: scale
occupied_thresh: 1
free_thresh: 0
