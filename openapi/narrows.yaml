openapi: 3.0.1
info:
  description: "Path planning for mobile robots. Units are metres, radians and seconds,\
    \ in the ROS map frame. The maps example-warehouse and example-office are built\
    \ in, so every example runs as it is."
  title: Narrows
  version: "1"
servers:
- url: /
security:
- apiKey: []
- {}
paths:
  /v1/algorithms:
    get:
      operationId: listAlgorithms
      responses:
        "200":
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Algorithm"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: List the algorithms and their parameters
      tags:
      - Plans
  /v1/fleet-plans:
    post:
      description: "Timed paths on which no two discs overlap. Obeying waitFor alone,\
        \ at any speeds, is free of collisions and of deadlock. The time-out is 5000\
        \ ms unless given."
      operationId: planFleet
      requestBody:
        content:
          application/json:
            examples:
              basic:
                value:
                  mapId: example-warehouse
                  robots:
                  - goal:
                      x: 33
                      "y": 7
                    id: a
                    maxSpeed: 1
                    radius: 0.3
                    start:
                      x: 2
                      "y": 7
                  - goal:
                      x: 2
                      "y": 7
                    id: b
                    maxSpeed: 1.5
                    radius: 0.25
                    start:
                      x: 33
                      "y": 7
                  - goal:
                      x: 16
                      "y": 22
                    id: c
                    radius: 0.25
                    start:
                      x: 22
                      "y": 10
            schema:
              $ref: "#/components/schemas/FleetRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FleetPlan"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Plan for many robots at once
      tags:
      - Fleets
  /v1/layouts:
    get:
      operationId: listLayouts
      parameters:
      - description: How many layouts to skip.
        in: query
        name: offset
        required: false
        schema:
          type: integer
          format: int64
          default: 0
      - description: "The most layouts on the page, up to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LayoutPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: "List the stored layouts, oldest first"
      tags:
      - Layouts
  /v1/layouts/{name}:
    delete:
      description: "Removes all its revisions. Its maps stay, and so does a built-in\
        \ layout."
      operationId: deleteLayout
      parameters:
      - example: example-site
        in: path
        name: name
        required: true
        schema:
          type: string
      - description: "An ETag. If the layout has changed since, the reply is 412."
        in: header
        name: If-Match
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Delete a layout
      tags:
      - Layouts
    get:
      description: The reply can be stored again as it is. If-None-Match may get a
        304.
      operationId: readLayout
      parameters:
      - example: example-site
        in: path
        name: name
        required: true
        schema:
          type: string
      - description: An earlier revision.
        in: query
        name: revision
        required: false
        schema:
          type: integer
          format: int64
          nullable: true
      - description: "Exports it as a VDMA LIF file, or as a Nav2 route graph."
        in: query
        name: format
        required: false
        schema:
          type: string
          enum:
          - json
          - lif
          - geojson
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Layout"
          description: "The layout, or the file that format asks for."
          headers:
            ETag:
              schema:
                type: string
              style: simple
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Read or export a layout
      tags:
      - Layouts
    put:
      description: "Takes a layout's JSON, one of a site's files as the body, or multipart\
        \ parts. The format is told from the bytes. The reply comes when the layout\
        \ and its maps are on disk."
      operationId: storeLayout
      parameters:
      - example: my-site
        in: path
        name: name
        required: true
        schema:
          type: string
      - description: "An ETag. If the layout has changed since, the reply is 412."
        in: header
        name: If-Match
        schema:
          type: string
      - description: "With *, the reply is 412 if the name is taken."
        in: header
        name: If-None-Match
        schema:
          type: string
      requestBody:
        content:
          application/json:
            examples:
              basic:
                value:
                  floors:
                  - mapId: example-warehouse
                  lanes:
                  - bothWays: true
                    from: n1
                    id: a
                    maxSpeed: 0.8
                    to: n2
                  nodes:
                  - id: n1
                    x: 2
                    "y": 7
                  - id: n2
                    x: 4
                    "y": 7
                  stations:
                  - id: dock
                    theta: 0
                    x: 2
                    "y": 7
                  zones:
                  - id: wet
                    maxSpeed: 0.3
                    shape:
                      radius: 1
                      type: circle
                      x: 4
                      "y": 7
                    type: speedLimit
            schema:
              $ref: "#/components/schemas/Layout"
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                keepout:
                  type: array
                  description: "A Nav2 keep-out mask: its yaml and image."
                  items:
                    type: string
                    format: binary
                layout:
                  type: array
                  description: "A layout's JSON, a Nav2 route graph, a LIF file, an\
                    \ Open-RMF building or a VDA 5050 zone set."
                  items:
                    type: string
                    format: binary
                map:
                  type: array
                  description: "One map file, or a ROS yaml and its image."
                  items:
                    type: string
                    format: binary
                speed:
                  type: array
                  description: "A Nav2 speed mask: its yaml and image."
                  items:
                    type: string
                    format: binary
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Layout"
          description: The layout has a new revision.
          headers:
            ETag:
              schema:
                type: string
              style: simple
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Layout"
          description: The layout is new.
          headers:
            ETag:
              schema:
                type: string
              style: simple
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Store a layout
      tags:
      - Layouts
  /v1/layouts/{name}/image:
    get:
      description: "Its map, zones, lanes, stations and lifts."
      operationId: drawLayout
      parameters:
      - example: example-site
        in: path
        name: name
        required: true
        schema:
          type: string
      - description: The floor's id; the first floor if absent.
        in: query
        name: floor
        required: false
        schema:
          type: string
          nullable: true
      - description: An earlier revision.
        in: query
        name: revision
        required: false
        schema:
          type: integer
          format: int64
          nullable: true
      - description: "png or svg. If absent, svg when Accept names it and no PNG."
        in: query
        name: format
        required: false
        schema:
          type: string
          nullable: true
      responses:
        "200":
          content:
            image/png:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: The picture.
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Draw a floor of a layout
      tags:
      - Layouts
  /v1/layouts/{name}/prepare:
    post:
      description: Answers when what plans for this robot need is cached for every
        floor.
      operationId: prepareLayout
      parameters:
      - example: example-site
        in: path
        name: name
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            examples:
              basic:
                value:
                  robot:
                    radius: 0.25
            schema:
              $ref: "#/components/schemas/LayoutPrepareRequest"
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PreparedLayout"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Compile a layout for a robot now
      tags:
      - Layouts
  /v1/maps:
    get:
      operationId: listMaps
      parameters:
      - description: How many maps to skip.
        in: query
        name: offset
        required: false
        schema:
          type: integer
          format: int64
          default: 0
      - description: "The most maps on the page, up to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MapPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: "List the stored maps, oldest first"
      tags:
      - Maps
    post:
      description: "Takes JSON, one file as the body, or multipart parts named file.\
        \ The format is told from the bytes. The reply comes when the map is on disk."
      operationId: storeMap
      parameters:
      - description: A name to point at the map. One that is in use moves.
        in: query
        name: name
        schema:
          type: string
      - description: "Metres a cell, for a file that does not say."
        in: query
        name: resolution
        schema:
          type: number
          format: double
      - description: Whether an OccupancyGrid holds an inflated costmap. Only its
          lethal cells are then occupied.
        in: query
        name: costmap
        schema:
          type: boolean
      requestBody:
        content:
          application/json:
            examples:
              rows:
                value:
                  resolution: 0.5
                  rows:
                  - '......'
                  - ..##..
                  - ..##..
                  - '....??'
              shapes:
                value:
                  obstacles:
                  - radius: 1
                    type: circle
                    x: 5
                    "y": 3
                  resolution: 0.05
                  size:
                    x: 10
                    "y": 6
            schema:
              $ref: "#/components/schemas/MapDocument"
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  description: "One map file, or a ROS yaml and its image."
                  items:
                    type: string
                    format: binary
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MapSummary"
          description: The map was stored already.
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MapSummary"
          description: The map is new.
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Store a map
      tags:
      - Maps
  /v1/maps/{id}:
    delete:
      description: "Removes the map, all its names and its artifacts. A built-in example\
        \ map loses only its artifacts."
      operationId: deleteMap
      parameters:
      - description: A map's id or name.
        example: example-warehouse
        in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Delete a map
      tags:
      - Maps
    get:
      operationId: describeMap
      parameters:
      - description: A map's id or name.
        example: example-warehouse
        in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MapSummary"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Describe a map
      tags:
      - Maps
  /v1/maps/{id}/edits:
    post:
      description: "The copy has its own id, and the original stays."
      operationId: editMap
      parameters:
      - description: A map's id or name.
        example: example-warehouse
        in: path
        name: id
        required: true
        schema:
          type: string
      - description: A name to point at the copy. One that is in use moves.
        in: query
        name: name
        required: false
        schema:
          type: string
          nullable: true
      requestBody:
        content:
          application/json:
            examples:
              basic:
                value:
                  block:
                  - radius: 0.5
                    type: circle
                    x: 15.3
                    "y": 10
            schema:
              $ref: "#/components/schemas/MapEdit"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MapSummary"
          description: The map was stored already.
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MapSummary"
          description: The map is new.
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Store a changed copy of a map
      tags:
      - Maps
  /v1/maps/{id}/export:
    get:
      description: "A zip of map.yaml and map.pgm, which Nav2 loads and which uploads\
        \ again to the same id."
      operationId: exportMap
      parameters:
      - description: A map's id or name.
        example: example-warehouse
        in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: The zip.
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Export a map
      tags:
      - Maps
  /v1/maps/{id}/image:
    get:
      description: "The whole map along its own rows and columns, top row first, whatever\
        \ the yaw of its origin."
      operationId: drawMap
      parameters:
      - description: A map's id or name.
        example: example-warehouse
        in: path
        name: id
        required: true
        schema:
          type: string
      - description: "Any of passages, regions, roadmap and clearance, separated by\
          \ commas."
        in: query
        name: layers
        required: false
        schema:
          type: string
          nullable: true
      - description: "The radius of the robot that the layers are for, in metres."
        in: query
        name: radius
        required: false
        schema:
          type: number
          format: double
          default: 0.0
      - description: Whether unknown cells count as free in the layers.
        in: query
        name: allowUnknown
        required: false
        schema:
          type: boolean
          default: false
      - description: "Pixels along the longer side, up to 8192. If absent, a whole\
          \ number of pixels a cell, and at most 4096 in all."
        in: query
        name: size
        required: false
        schema:
          type: integer
          format: int32
          nullable: true
      - description: How long to wait for the layers; 60000 if absent.
        in: query
        name: timeoutMs
        required: false
        schema:
          type: integer
          format: int64
          nullable: true
      responses:
        "200":
          content:
            image/png:
              schema:
                type: string
                format: binary
          description: The picture.
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Draw a map
      tags:
      - Maps
  /v1/maps/{id}/lanes:
    get:
      description: "A layout, ready to PUT, whose two-way lanes join every place that\
        \ a disc can reach."
      operationId: drawLanes
      parameters:
      - description: A map's id or name.
        example: example-warehouse
        in: path
        name: id
        required: true
        schema:
          type: string
      - description: "The robot's radius, in metres."
        example: 0.3
        in: query
        name: radius
        required: true
        schema:
          type: number
          format: double
      - description: How long to wait; 60000 if absent. Drawing goes on after it.
        in: query
        name: timeoutMs
        required: false
        schema:
          type: integer
          format: int64
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Layout"
          description: The layout.
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Draw lanes on a map
      tags:
      - Maps
  /v1/maps/{id}/passages:
    get:
      operationId: getPassages
      parameters:
      - description: A map's id or name.
        example: example-warehouse
        in: path
        name: id
        required: true
        schema:
          type: string
      - description: The robot's radius in metres; 0 if absent.
        example: 0.25
        in: query
        name: radius
        schema:
          type: number
          format: double
      - description: Whether unknown cells count as free.
        in: query
        name: allowUnknown
        schema:
          type: boolean
      - description: As in a plan.
        in: query
        name: seed
        schema:
          type: integer
          format: int64
      - description: How long to wait for the build; 60000 if absent.
        in: query
        name: timeoutMs
        schema:
          type: integer
          format: int64
      - description: "The whole method, or an ablation that knows no passages: goal\
          \ draws towards the other end, goal-obstacle also round obstacles, and multi\
          \ adds uniform resampling and a fan of waypoints."
        in: query
        name: variant
        schema:
          type: string
          enum:
          - full
          - goal
          - goal-obstacle
          - multi
      - description: How many rounds of sampling to run before giving up.
        in: query
        name: iterations
        schema:
          type: integer
          format: int32
      - description: "Gaps up to this wide, in metres, are passages. The default is\
          \ about 2.5 robot diameters or twice the map's mean clearance, whichever\
          \ is more."
        in: query
        name: passageWidth
        schema:
          type: number
          format: double
      - description: "How far a waypoint is from its nearest node, at most, in metres.\
          \ The default is a sixteenth of the diagonal of the map's open part."
        in: query
        name: step
        schema:
          type: number
          format: double
      - description: "How near, in metres, a tree must come to an entrance of its\
          \ broad area to head for it (d_IP). By default at any distance."
        in: query
        name: entranceRange
        schema:
          type: number
          format: double
      - description: "How near, in metres, two trees must come to be joined. By default\
          \ as soon as one sees the other."
        in: query
        name: joinDistance
        schema:
          type: number
          format: double
      - description: "M: a round draws M guiding points and M waypoints for each,\
          \ and keeps the best M."
        in: query
        name: waypoints
        schema:
          type: integer
          format: int32
      - description: "The spread of guiding points round the other end, in metres.\
          \ The default is half a step."
        in: query
        name: sigmaGoal
        schema:
          type: number
          format: double
      - description: "The spread of guiding points round an entrance, in metres. The\
          \ default is a quarter of a step."
        in: query
        name: sigmaEntrance
        schema:
          type: number
          format: double
      - description: "The spread of guiding points round the end of an obstacle, in\
          \ metres, beyond the obstacle's own half thickness. The default is the robot's\
          \ diameter plus two cells."
        in: query
        name: sigmaObstacle
        schema:
          type: number
          format: double
      - description: "The weight of a waypoint's distance from the target, per step."
        in: query
        name: alpha
        schema:
          type: number
          format: double
      - description: "The weight of a waypoint's angle off the target, per radian."
        in: query
        name: beta
        schema:
          type: number
          format: double
      - description: "The most that a sampled step turns from the step before it,\
          \ in radians."
        in: query
        name: turnLimit
        schema:
          type: number
          format: double
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Passages"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Show the narrow passages that mis-birrt found
      tags:
      - Maps
  /v1/maps/{id}/prepare:
    post:
      description: "Answers when the artifacts that these algorithms use for this\
        \ robot are in the cache, so that the first plan is as fast as any."
      operationId: prepareMap
      parameters:
      - description: A map's id or name.
        example: example-warehouse
        in: path
        name: id
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            examples:
              basic:
                value:
                  algorithms:
                  - shortest
                  robot:
                    radius: 0.25
            schema:
              $ref: "#/components/schemas/PrepareRequest"
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Prepared"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Build a map's artifacts now
      tags:
      - Maps
  /v1/maps/{id}/regions:
    get:
      operationId: getRegions
      parameters:
      - description: A map's id or name.
        example: example-warehouse
        in: path
        name: id
        required: true
        schema:
          type: string
      - description: The robot's radius in metres; 0 if absent.
        example: 0.25
        in: query
        name: radius
        schema:
          type: number
          format: double
      - description: Whether unknown cells count as free.
        in: query
        name: allowUnknown
        schema:
          type: boolean
      - description: As in a plan.
        in: query
        name: seed
        schema:
          type: integer
          format: int64
      - description: How long to wait for the build; 60000 if absent.
        in: query
        name: timeoutMs
        schema:
          type: integer
          format: int64
      - description: How many informed samples to draw for each path that a query
          plans within a region.
        in: query
        name: iterations
        schema:
          type: integer
          format: int32
      - description: "How many informed samples to draw for each cached path. By default\
          \ 500, or fewer where all paths together would take more than 150000."
        in: query
        name: graphIterations
        schema:
          type: integer
          format: int32
      - description: "What chooses the regions of a route: the real length over all\
          \ junctions, or as in the paper the number of regions."
        in: query
        name: regionCost
        schema:
          type: string
          enum:
          - length
          - unit
      - description: A place is a room of its own if every way to a wider one narrows
          to less than this share of its width. Higher values give more regions.
        in: query
        name: doorRatio
        schema:
          type: number
          format: double
      - description: "A region in which the robot's centre has fewer square metres\
          \ joins a neighbour. By default it follows from the map's mean clearance,\
          \ and is about 1 in an office."
        in: query
        name: minRegionArea
        schema:
          type: number
          format: double
      - description: "How skeleton nodes join the first tree: by their shortest way\
          \ from the start, or as in the paper by their shortest edge."
        in: query
        name: initialTree
        schema:
          type: string
          enum:
          - dijkstra
          - prim
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RegionSurvey"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Show the regions and junctions of hierarchical-sirrt-star
      tags:
      - Maps
  /v1/maps/{id}/roadmap:
    get:
      operationId: getRoadmap
      parameters:
      - description: A map's id or name.
        example: example-warehouse
        in: path
        name: id
        required: true
        schema:
          type: string
      - description: The robot's radius in metres; 0 if absent.
        example: 0.25
        in: query
        name: radius
        schema:
          type: number
          format: double
      - description: Whether unknown cells count as free.
        in: query
        name: allowUnknown
        schema:
          type: boolean
      - description: As in a plan.
        in: query
        name: seed
        schema:
          type: integer
          format: int64
      - description: How long to wait for the build; 60000 if absent.
        in: query
        name: timeoutMs
        schema:
          type: integer
          format: int64
      - description: Whose artifact to show; apf-prm if absent.
        in: query
        name: algorithm
        schema:
          type: string
          enum:
          - apf-prm
          - prm
      - description: "A fixed budget of samples. Without it the roadmap is sized from\
          \ the map and grown until it joins what the robot can reach, up to 250,000\
          \ nodes."
        in: query
        name: samples
        schema:
          type: integer
          format: int32
      - description: Whether the second point of a narrow crossing slides along its
          channel to the next bend. False is the paper's march.
        in: query
        name: slide
        schema:
          type: boolean
      - description: "The gap in metres that every node and edge keeps between the\
          \ robot's edge and the walls. It is hard: a passage without that much to\
          \ spare is closed."
        in: query
        name: safeDistance
        schema:
          type: number
          format: double
      - description: "How many nearest nodes each new node tries to join. If absent,\
          \ 10, or 3 for a single query."
        in: query
        name: neighbours
        schema:
          type: integer
          format: int32
      - description: The longest edge in metres. Without it only the number of neighbours
          limits an edge.
        in: query
        name: connectionRadius
        schema:
          type: number
          format: double
      - description: Whether A* searches from both ends. Either way it finds the roadmap's
          shortest path.
        in: query
        name: bidirectional
        schema:
          type: boolean
      - description: "Whether to grow a roadmap for this query alone, only until its\
          \ ends are joined, and cache nothing. Fastest to a first path on a map that\
          \ is used once; the path is longer."
        in: query
        name: singleQuery
        schema:
          type: boolean
      - description: "Where nodes are drawn: anywhere, near walls, or between two\
          \ walls."
        in: query
        name: sampler
        schema:
          type: string
          enum:
          - uniform
          - gaussian
          - bridge
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RoadmapView"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Show the roadmap of apf-prm or prm
      tags:
      - Maps
  /v1/matrices:
    post:
      description: "Each length is that of a single plan, for a vehicle to 5%. A point\
        \ that is blocked or cut off gives null and is named in problems."
      operationId: measureMatrix
      requestBody:
        content:
          application/json:
            examples:
              basic:
                value:
                  mapId: example-warehouse
                  robot:
                    radius: 0.25
                  sources:
                  - x: 2
                    "y": 7
                  - x: 33
                    "y": 7
                  targets:
                  - x: 22
                    "y": 10
                  - x: 16
                    "y": 22
                  - x: 38
                    "y": 21
              layout:
                value:
                  layoutId: example-site
                  robot:
                    radius: 0.25
                  sources:
                  - station: dock
                  - station: pick
                  targets:
                  - station: packing
                  - station: canteen
            schema:
              $ref: "#/components/schemas/MatrixRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Measure the shortest paths between two sets of points
      tags:
      - Fleets
  /v1/orders:
    post:
      description: "The reply is the message to publish on the vehicle's order topic.\
        \ With a map or a layout, the order is safe as the vehicle drives it, or is\
        \ refused. The codes of any warnings are in the header Narrows-Warnings."
      operationId: writeOrder
      requestBody:
        content:
          application/json:
            examples:
              basic:
                value:
                  manufacturer: acme
                  mapId: example-warehouse
                  orderId: job-42
                  path:
                  - x: 2
                    "y": 7
                  - x: 6
                    "y": 7
                  - theta: 0
                    x: 6
                    "y": 4
                  releasedNodes: 2
                  robot:
                    radius: 0.25
                  serialNumber: agv-7
                  version: "2.1"
              layout:
                value:
                  layoutId: example-site
                  manufacturer: acme
                  orderId: job-43
                  path:
                  - floor: L1
                    x: 2
                    "y": 7
                  - floor: L1
                    x: 15.3
                    "y": 7
                  - floor: L1
                    x: 15.3
                    "y": 13
                  - floor: L1
                    x: 22
                    "y": 13
                  robot:
                    radius: 0.25
                  serialNumber: agv-7
            schema:
              $ref: "#/components/schemas/OrderRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Order"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Turn a path into a VDA 5050 order
      tags:
      - Fleets
  /v1/path-checks:
    post:
      description: "Applies the exact test that plans pass: collisions, and for a\
        \ vehicle curvature, slip and reverse. A footprint is tested by its outline\
        \ if the path has headings, and otherwise by the disc round it."
      operationId: checkPath
      requestBody:
        content:
          application/json:
            examples:
              basic:
                value:
                  mapId: example-warehouse
                  obstacles:
                  - radius: 0.4
                    type: circle
                    x: 12
                    "y": 9.8
                  path:
                  - x: 2
                    "y": 7
                  - x: 2
                    "y": 9.8
                  - x: 22
                    "y": 9.8
                  robot:
                    radius: 0.25
            schema:
              $ref: "#/components/schemas/PathCheckRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PathCheck"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Check whether a path is safe
      tags:
      - Fleets
  /v1/plans:
    post:
      description: Finds a path from start to goal on which the robot never touches
        blocked space.
      operationId: plan
      parameters:
      - description: "With ros, the reply is a nav_msgs/Path, and the codes of any\
          \ warnings are in the header Narrows-Warnings."
        in: query
        name: format
        schema:
          type: string
          enum:
          - ros
      requestBody:
        content:
          application/json:
            examples:
              basic:
                value:
                  goal:
                    theta: 0
                    x: 38
                    "y": 21
                  mapId: example-warehouse
                  robot:
                    radius: 0.25
                  start:
                    x: 2
                    "y": 7
              blocked-aisle:
                value:
                  goal:
                    x: 33
                    "y": 7
                  mapId: example-warehouse
                  obstacles:
                  - radius: 0.9
                    type: circle
                    x: 12
                    "y": 9.8
                  preferredClearance: 0.6
                  robot:
                    radius: 0.25
                  start:
                    x: 2
                    "y": 10
                  via:
                  - x: 22
                    "y": 10
              inline-map:
                value:
                  algorithm: birrt
                  goal:
                    x: 2.7
                    "y": 1
                  map:
                    resolution: 0.5
                    rows:
                    - '......'
                    - ..##..
                    - ..##..
                    - '......'
                  robot:
                    radius: 0.1
                  seed: 7
                  start:
                    x: 0.3
                    "y": 1
              layout:
                value:
                  goal:
                    station: canteen
                  layoutId: example-site
                  robot:
                    maxSpeed: 1.2
                    radius: 0.25
                  start:
                    station: dock
              layout-lanes:
                value:
                  closed:
                  - c1-e1
                  goal:
                    station: packing
                  layoutId: example-site
                  robot:
                    radius: 0.25
                  start:
                    station: dock
                  travel: lanes
            schema:
              $ref: "#/components/schemas/PlanRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
            image/png:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: The plan.
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Plan a path
      tags:
      - Plans
  /v1/plans/batch:
    post:
      description: "Each query gets the plan that it would get alone, or its own error.\
        \ The time-out covers the whole batch."
      operationId: planBatch
      requestBody:
        content:
          application/json:
            examples:
              basic:
                value:
                  mapId: example-warehouse
                  queries:
                  - goal:
                      x: 22
                      "y": 10
                    start:
                      x: 2
                      "y": 7
                  - goal:
                      x: 16
                      "y": 22
                    start:
                      x: 33
                      "y": 7
                  robot:
                    radius: 0.25
            schema:
              $ref: "#/components/schemas/BatchRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BatchReply"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Plan many paths on one map
      tags:
      - Plans
  /v1/traffic:
    post:
      description: "Call it a few times a second, one call at a time for a fleet,\
        \ and apply a reply whole or not at all. With the releases added no two robots'\
        \ claims overlap, at any speeds."
      operationId: stepTraffic
      requestBody:
        content:
          application/json:
            examples:
              basic:
                value:
                  lookahead: 2
                  mapId: example-warehouse
                  robots:
                  - goal:
                      x: 33
                      "y": 7
                    id: a
                    position:
                      x: 2
                      "y": 7
                    radius: 0.3
                  - goal:
                      x: 2
                      "y": 7
                    id: b
                    position:
                      x: 33
                      "y": 7
                    priority: 1
                    radius: 0.3
            schema:
              $ref: "#/components/schemas/TrafficRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Traffic"
          description: What each robot may drive.
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem. Its code tells which.
      summary: Release the next stretch for each robot of a fleet
      tags:
      - Fleets
components:
  schemas:
    Algorithm:
      type: object
      properties:
        name:
          type: string
        parameters:
          type: array
          items:
            $ref: "#/components/schemas/AlgorithmParameter"
        summary:
          type: string
        supports:
          type: array
          description: "The request fields that it honours, of those that not every\
            \ algorithm does."
          items:
            type: string
      required:
      - name
      - parameters
      - summary
    AlgorithmParameter:
      type: object
      properties:
        choices:
          type: array
          description: The values that a string may take.
          items:
            type: string
        default:
          description: Null if it follows from the map and the robot.
          nullable: true
        description:
          type: string
        maximum:
          type: number
          nullable: true
        minimum:
          type: number
          nullable: true
        name:
          type: string
        type:
          type: string
          enum:
          - number
          - integer
          - boolean
          - string
      required:
      - description
      - name
      - type
    BatchQuery:
      type: object
      properties:
        goal:
          $ref: "#/components/schemas/Pose"
        start:
          $ref: "#/components/schemas/Start"
      required:
      - goal
      - start
    BatchReply:
      type: object
      properties:
        results:
          type: array
          description: "One for each query, in order."
          items:
            $ref: "#/components/schemas/BatchResult"
        warnings:
          type: array
          description: From reading an inline map and the shared options.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - results
      - warnings
    BatchRequest:
      type: object
      description: Many queries that share a map and all options.
      properties:
        algorithm:
          type: string
          description: "A name from GET /v1/algorithms. If absent, one that honours\
            \ the whole request: shortest for a disc."
        allowUnknown:
          type: boolean
          description: Whether unknown cells count as free; false if absent.
        closed:
          type: array
          description: "With layoutId: the ids of lanes, lifts and zones that must\
            \ not be used."
          items:
            type: string
        goalTolerance:
          type: number
          format: double
          description: Metres by which a blocked goal may move to the nearest valid
            point.
        layoutId:
          type: string
          description: "The name of a stored layout, in place of a map."
        map:
          $ref: "#/components/schemas/MapDocument"
        mapId:
          type: string
          description: The id or name of a stored map. Give this or map.
        obstacles:
          type: array
          description: "Shapes that are blocked for this request alone. In a plan\
            \ or a path check, a circle may move."
          items:
            $ref: "#/components/schemas/Shape"
        parameters:
          type: object
          additionalProperties: true
          description: "The algorithm's own settings, as GET /v1/algorithms lists\
            \ them."
        preferredClearance:
          type: number
          format: double
          description: Metres to keep from walls where there is room. It never costs
            a route.
        previousPath:
          type: array
          description: A route to keep to while it is safe and no other is better
            by switchGain.
          items:
            $ref: "#/components/schemas/PathPoint"
        queries:
          type: array
          items:
            $ref: "#/components/schemas/BatchQuery"
        robot:
          $ref: "#/components/schemas/Robot"
        seed:
          type: integer
          format: int64
          description: The seed of algorithms that sample; 1 if absent.
        simplify:
          type: boolean
          description: Whether to prune and tighten the algorithm's raw path; true
            if absent.
        smooth:
          type: boolean
          description: Whether corners are rounded with continuous curvature where
            there is room.
        spacing:
          type: number
          format: double
          description: The most metres between two neighbouring points.
        startTolerance:
          type: number
          format: double
          description: "Metres by which a blocked start may move to the nearest valid\
            \ point, or a vehicle to a pose that it can leave."
        switchGain:
          type: number
          format: double
          description: The share of previousPath's length that another route must
            save; 0.1 if absent.
        timed:
          type: boolean
          description: "Whether points get t, v and omega for the quickest drive within\
            \ the robot's limits."
        timeoutMs:
          type: integer
          format: int64
          description: "Milliseconds for the whole request, the queue included. If\
            \ absent, 5000 for one plan and 60000 for a batch or a matrix."
        trace:
          type: boolean
          description: Whether the reply shows what the search explored.
        travel:
          type: string
          description: "With layoutId: free, the default where every floor has a map,\
            \ or lanes."
          enum:
          - free
          - lanes
        via:
          type: array
          description: "Points to pass through, in order."
          items:
            $ref: "#/components/schemas/Pose"
      required:
      - queries
    BatchResult:
      type: object
      additionalProperties: true
      description: "A plan, or else only an error."
      properties:
        algorithm:
          type: string
        cost:
          type: number
          format: double
          description: "On a layout: seconds at the lower of the robot's speed and\
            \ the limits, times the greatest penalty, plus lift rides."
        denseAreas:
          type: array
          description: "From medwa: the clusters of obstacles, each with the ellipse\
            \ inside which module 2 drives."
          items:
            $ref: "#/components/schemas/DenseArea"
        duration:
          type: number
          format: double
          description: Seconds. Present if the path is timed.
        error:
          $ref: "#/components/schemas/Problem"
        goalOffset:
          type: number
          format: double
          description: How far the goal was moved. Present if goalTolerance allowed
            a move.
        layoutId:
          type: string
        length:
          type: number
          format: double
          description: Metres.
        mapId:
          type: string
          description: "On a layout, the map of the start's floor; empty if that has\
            \ none."
        minClearance:
          type: number
          format: double
          description: "The least distance from the path to blocked space, in metres."
        path:
          type: array
          items:
            $ref: "#/components/schemas/PathPoint"
        revision:
          type: integer
          format: int64
          description: The layout's revision that was planned on.
        startOffset:
          type: number
          format: double
          description: How far the start was moved. Present if startTolerance allowed
            a move.
        stats:
          $ref: "#/components/schemas/PlanStats"
        stretches:
          type: array
          description: "From dwa and medwa: the runs of steps that one module drove.\
            \ from and to are indexes into path."
          items:
            $ref: "#/components/schemas/Stretch"
        trace:
          type: array
          description: "The edges that the search explored, if the request asked."
          items:
            $ref: "#/components/schemas/Edge"
        unknownLength:
          type: number
          format: double
          description: The metres that the path runs in unknown cells. Present if
            allowUnknown is true.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
    CellCounts:
      type: object
      properties:
        free:
          type: integer
          format: int64
        occupied:
          type: integer
          format: int64
        unknown:
          type: integer
          format: int64
      required:
      - free
      - occupied
      - unknown
    Circle:
      type: object
      properties:
        radius:
          type: number
          format: double
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
    ControlPoint:
      type: object
      properties:
        weight:
          type: number
          format: double
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
    DenseArea:
      type: object
      description: "From medwa: the clusters of obstacles, each with the ellipse inside\
        \ which module 2 drives."
      properties:
        correlation:
          type: number
          format: double
        obstacles:
          type: array
          items:
            $ref: "#/components/schemas/Circle"
        semiMajor:
          type: number
          format: double
        semiMinor:
          type: number
          format: double
        theta:
          type: number
          format: double
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
    Doorway:
      type: object
      properties:
        clearance:
          type: number
          format: double
        id:
          type: integer
          format: int32
        regions:
          type: array
          items:
            type: integer
            format: int32
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
    Edge:
      type: object
      description: "The edges that the search explored, if the request asked."
      properties:
        from:
          $ref: "#/components/schemas/Point"
        to:
          $ref: "#/components/schemas/Point"
    FleetError:
      type: object
      description: "In a partial plan: why the robot was not served. Its path is then\
        \ empty."
      properties:
        code:
          type: string
        detail:
          type: string
        field:
          type: string
      required:
      - code
      - detail
    FleetHold:
      type: object
      description: A place that a reserved robot must not pass until all of waitFor
        has happened.
      properties:
        robot:
          type: string
        segment:
          type: integer
          format: int32
          description: The place lies between this point of the reserved path and
            the next.
        t:
          type: number
          format: double
          description: When the reserved path is there.
        waitFor:
          type: array
          items:
            $ref: "#/components/schemas/WaitFor"
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - robot
      - segment
      - t
      - waitFor
      - x
      - "y"
    FleetPath:
      type: object
      description: In the order of the request.
      properties:
        error:
          $ref: "#/components/schemas/FleetError"
        id:
          type: string
        length:
          type: number
          format: double
          description: Metres.
        path:
          type: array
          items:
            $ref: "#/components/schemas/FleetPoint"
      required:
      - id
      - length
      - path
    FleetPlan:
      type: object
      description: Timed paths that have passed the exact check against the map and
        each other.
      properties:
        holds:
          type: array
          description: Empty unless a reserved robot has yet to pass floor that a
            planned one uses first.
          items:
            $ref: "#/components/schemas/FleetHold"
        makespan:
          type: number
          format: double
          description: "When the last robot arrives, in seconds."
        mapId:
          type: string
        robots:
          type: array
          description: In the order of the request.
          items:
            $ref: "#/components/schemas/FleetPath"
        stats:
          $ref: "#/components/schemas/FleetStats"
        sumOfCosts:
          type: number
          format: double
          description: "The sum of all arrival times, in seconds."
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - holds
      - makespan
      - mapId
      - robots
      - stats
      - sumOfCosts
      - warnings
    FleetPoint:
      type: object
      description: A point of a path. The robot moves in a straight line to the next.
      properties:
        floor:
          type: string
          description: "On a layout: the floor."
        lift:
          type: string
          description: "On a layout: the lift whose ride ends here, if any."
        node:
          type: string
          description: "On a layout: the node that this point is, if any."
        omega:
          type: number
          format: double
          description: "Radians a second, on a timed path."
        reverse:
          type: boolean
          description: True if the robot backs up on the stretch that ends here.
        t:
          type: number
          format: double
          description: "Seconds from the start, on a timed path."
        theta:
          type: number
          format: double
          description: The heading in radians.
        v:
          type: number
          format: double
          description: "Metres a second, on a timed path."
        waitFor:
          type: array
          description: "In a fleet plan: do not leave this point until all of these\
            \ have happened. An order's base ends at the first point that has any."
          items:
            $ref: "#/components/schemas/WaitFor"
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - x
      - "y"
    FleetRequest:
      type: object
      description: Robots to plan for at once.
      properties:
        allowUnknown:
          type: boolean
          description: Whether unknown cells count as free; false if absent.
        closed:
          type: array
          description: "With layoutId: the ids of lanes, lifts and zones that must\
            \ not be used."
          items:
            type: string
        iterations:
          type: integer
          format: int32
          description: "Rounds of improvement after the first valid plan. If absent,\
            \ as many as a fixed amount of work allows."
        layoutId:
          type: string
          description: "The name of a stored layout, in place of a map."
        map:
          $ref: "#/components/schemas/MapDocument"
        mapId:
          type: string
          description: The id or name of a stored map. Give this or map.
        obstacles:
          type: array
          description: "Shapes that are blocked for this request alone. In a plan\
            \ or a path check, a circle may move."
          items:
            $ref: "#/components/schemas/Shape"
        partial:
          type: boolean
          description: "Whether to plan for the robots that can be served, and give\
            \ each of the others an error; false if absent. A robot that is not served\
            \ stays at its start, as an obstacle."
        passReserved:
          type: boolean
          description: Whether robots may cross ahead of reserved ones to save time;
            false if absent. The reply's holds then say where a reserved robot has
            to stop if they run late.
        reserved:
          type: array
          description: "Robots that are under way or parked, whose paths do not change."
          items:
            $ref: "#/components/schemas/ReservedRobot"
        robots:
          type: array
          items:
            $ref: "#/components/schemas/FleetRobot"
        seed:
          type: integer
          format: int64
          description: The seed of the search; 1 if absent.
        timeoutMs:
          type: integer
          format: int64
          description: "Milliseconds for the whole request, the queue included. If\
            \ absent, 5000 for one plan and 60000 for a batch or a matrix."
        travel:
          type: string
          description: "With layoutId: free, the default where every floor has a map,\
            \ or lanes."
          enum:
          - free
          - lanes
      required:
      - robots
    FleetRobot:
      type: object
      properties:
        footprint:
          type: array
          description: "The outline, as in a plan. It counts as the disc round it,\
            \ and the path has headings."
          items:
            $ref: "#/components/schemas/Point"
        goal:
          $ref: "#/components/schemas/Pose"
        id:
          type: string
        maxSpeed:
          type: number
          format: double
          description: Metres a second; 1 if absent.
        maxTurnRate:
          type: number
          format: double
          description: "Radians a second, for turns on the spot; 1.5 if absent."
        minTurningRadius:
          type: number
          format: double
          description: "Not honoured: above 0 it earns the warning IGNORED_CONSTRAINT."
        radius:
          type: number
          format: double
          description: Metres; 0 if absent.
        start:
          $ref: "#/components/schemas/Pose"
        type:
          type: string
          description: "What a layout's lanes know it as. If absent, it may use them\
            \ all."
        via:
          type: array
          description: "Places to pass, in order."
          items:
            $ref: "#/components/schemas/Pose"
      required:
      - goal
      - id
      - start
    FleetStats:
      type: object
      properties:
        cached:
          type: boolean
          description: Whether all artifacts that it needed were ready.
        iterations:
          type: integer
          format: int32
          description: The rounds of improvement that were run.
        planMicros:
          type: number
          format: double
          description: "The work of this request, the safety check included."
        prepareMicros:
          type: number
          format: double
          description: The wait for artifacts that were not cached.
        timedOut:
          type: boolean
          description: "Whether the clock cut the improvement short, so that the plan\
            \ may not repeat."
      required:
      - cached
      - iterations
      - planMicros
      - prepareMicros
      - timedOut
    Layout:
      type: object
      description: "A site's rules on top of its maps. With one floor, its id and\
        \ every floor field may be left out. Ids are unique within their list."
      properties:
        contentHash:
          type: string
          description: "The SHA-256 of the six lists. Set in a reply, and not read\
            \ from a request."
        floors:
          type: array
          items:
            $ref: "#/components/schemas/LayoutFloor"
        lanes:
          type: array
          items:
            $ref: "#/components/schemas/LayoutLane"
        lifts:
          type: array
          items:
            $ref: "#/components/schemas/LayoutLift"
        name:
          type: string
          description: "Set in a reply, and not read from a request."
        nodes:
          type: array
          items:
            $ref: "#/components/schemas/LayoutNode"
        revision:
          type: integer
          format: int64
          description: "Counts from 1. Set in a reply, and not read from a request."
        stations:
          type: array
          items:
            $ref: "#/components/schemas/LayoutStation"
        warnings:
          type: array
          description: "Set in a reply, and not read from a request."
          items:
            $ref: "#/components/schemas/Warning"
        zones:
          type: array
          items:
            $ref: "#/components/schemas/LayoutZone"
    LayoutFloor:
      type: object
      properties:
        id:
          type: string
        mapId:
          type: string
          description: A map's id or name; the id is what is stored. A floor without
            one has lanes only.
    LayoutLane:
      type: object
      description: A fixed way between two nodes of one floor.
      properties:
        bothWays:
          type: boolean
        from:
          type: string
        id:
          type: string
        maxSpeed:
          type: number
          format: double
        points:
          type: array
          description: Where it bends between its nodes.
          items:
            $ref: "#/components/schemas/Point"
        robotTypes:
          type: array
          description: "The values of robot.type that may use it. With none, all may."
          items:
            type: string
        to:
          type: string
      required:
      - from
      - id
      - to
    LayoutLift:
      type: object
      properties:
        id:
          type: string
        seconds:
          type: number
          format: double
          description: What a ride between any two stops takes.
        stops:
          type: array
          items:
            $ref: "#/components/schemas/LayoutLiftStop"
      required:
      - id
      - seconds
      - stops
    LayoutLiftStop:
      type: object
      properties:
        floor:
          type: string
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - floor
      - x
      - "y"
    LayoutNode:
      type: object
      properties:
        floor:
          type: string
        id:
          type: string
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - id
      - x
      - "y"
    LayoutPage:
      type: object
      properties:
        layouts:
          type: array
          items:
            $ref: "#/components/schemas/LayoutSummary"
        limit:
          type: integer
          format: int32
        next:
          type: string
          description: The path of the next page; absent on the last.
        offset:
          type: integer
          format: int64
        total:
          type: integer
          format: int64
      required:
      - layouts
      - limit
      - offset
      - total
    LayoutPrepareRequest:
      type: object
      description: The fields of later plans that shape their artifacts.
      properties:
        allowUnknown:
          type: boolean
        robot:
          $ref: "#/components/schemas/Robot"
        timeoutMs:
          type: integer
          format: int64
          description: How long to wait; the service's longest time-out if absent.
        travel:
          type: string
          enum:
          - free
          - lanes
    LayoutStation:
      type: object
      properties:
        floor:
          type: string
        id:
          type: string
        theta:
          type: number
          format: double
          description: The heading to arrive in. Without it any will do.
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - id
      - x
      - "y"
    LayoutSummary:
      type: object
      properties:
        contentHash:
          type: string
        name:
          type: string
        revision:
          type: integer
          format: int64
        storedAt:
          type: string
          format: date-time
      required:
      - contentHash
      - name
      - revision
      - storedAt
    LayoutZone:
      type: object
      properties:
        direction:
          type: number
          format: double
          description: "For oneWay: radians. No movement has a component against it."
        factor:
          type: number
          format: double
          description: "For penalty: time inside counts this many times, 1 or more."
        floor:
          type: string
        id:
          type: string
        maxSpeed:
          type: number
          format: double
          description: "For speedLimit: metres a second."
        maxSpeedShare:
          type: number
          format: double
          description: "For speedLimit, in place of maxSpeed: a share of the robot's,\
            \ up to 1."
        shape:
          $ref: "#/components/schemas/Shape"
        type:
          type: string
          enum:
          - keepOut
          - speedLimit
          - penalty
          - oneWay
          - singleRobot
      required:
      - id
      - shape
      - type
    Link:
      type: object
      properties:
        from:
          type: integer
          format: int32
        length:
          type: number
          format: double
        points:
          type: array
          items:
            $ref: "#/components/schemas/Point"
        region:
          type: integer
          format: int32
        to:
          type: integer
          format: int32
    MapDocument:
      type: object
      additionalProperties: true
      description: "A map as JSON, in one of four forms: rows; image with yaml or\
        \ resolution; info with data (a nav_msgs/OccupancyGrid) or metadata with data\
        \ (a nav2_msgs/Costmap), bare or inside msg or map; or size with obstacles.\
        \ Beside data may stand free_thresh, occupied_thresh, or costmap: true."
      properties:
        data:
          type: array
          description: "The cells of an OccupancyGrid, bottom row first: -1 unknown,\
            \ or 0 to 100."
          items:
            type: integer
            format: int32
          nullable: true
        image:
          type: string
          description: An image file in base64.
        info:
          type: object
          additionalProperties: true
          description: The MapMetaData of an OccupancyGrid.
          nullable: true
        msg:
          type: object
          additionalProperties: true
          description: "A whole OccupancyGrid, as rosbridge sends it."
          nullable: true
        obstacles:
          type: array
          description: "With size: the shapes that block cells."
          items:
            $ref: "#/components/schemas/Shape"
          nullable: true
        origin:
          $ref: "#/components/schemas/Pose"
        resolution:
          type: number
          format: double
          description: Metres a cell.
        rows:
          type: array
          description: "Top row first: . free, # occupied, ? unknown."
          items:
            type: string
          nullable: true
        size:
          $ref: "#/components/schemas/Point"
        yaml:
          type: string
          description: The text of a ROS map yaml file.
    MapEdit:
      type: object
      description: "Shapes to paint on a map. Where both apply, block wins."
      properties:
        block:
          type: array
          description: Every cell that one of these overlaps becomes occupied.
          items:
            $ref: "#/components/schemas/Shape"
        clear:
          type: array
          description: Every cell that one of these covers whole becomes free.
          items:
            $ref: "#/components/schemas/Shape"
    MapPage:
      type: object
      properties:
        limit:
          type: integer
          format: int32
        maps:
          type: array
          items:
            $ref: "#/components/schemas/MapSummary"
        next:
          type: string
          description: The path of the next page; absent on the last.
        offset:
          type: integer
          format: int64
        total:
          type: integer
          format: int64
      required:
      - limit
      - maps
      - offset
      - total
    MapSummary:
      type: object
      properties:
        cells:
          $ref: "#/components/schemas/CellCounts"
        height:
          type: integer
          format: int32
          description: Cells.
        id:
          type: string
          description: "The SHA-256 of the decoded content, the same in every file\
            \ format."
        names:
          type: array
          items:
            type: string
        origin:
          $ref: "#/components/schemas/Origin"
        resolution:
          type: number
          format: double
          description: Metres a cell.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
        width:
          type: integer
          format: int32
          description: Cells.
      required:
      - cells
      - height
      - id
      - names
      - origin
      - resolution
      - warnings
      - width
    Matrix:
      type: object
      properties:
        costs:
          type: array
          description: "On a layout: each route's cost in seconds, laid out as lengths."
          items:
            type: array
            items:
              type: number
              format: double
              nullable: true
        lengths:
          type: array
          description: "Metres: a row for each source, a column for each target, and\
            \ null where there is no path."
          items:
            type: array
            items:
              type: number
              format: double
              nullable: true
        mapId:
          type: string
        problems:
          type: array
          items:
            $ref: "#/components/schemas/PointProblem"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - lengths
      - mapId
      - problems
      - warnings
    MatrixRequest:
      type: object
      description: Headings count only for a vehicle.
      properties:
        allowUnknown:
          type: boolean
          description: Whether unknown cells count as free; false if absent.
        closed:
          type: array
          description: "With layoutId: the ids of lanes, lifts and zones that must\
            \ not be used."
          items:
            type: string
        layoutId:
          type: string
          description: "The name of a stored layout, in place of a map."
        map:
          $ref: "#/components/schemas/MapDocument"
        mapId:
          type: string
          description: The id or name of a stored map. Give this or map.
        obstacles:
          type: array
          description: "Shapes that are blocked for this request alone. In a plan\
            \ or a path check, a circle may move."
          items:
            $ref: "#/components/schemas/Shape"
        robot:
          $ref: "#/components/schemas/Robot"
        sources:
          type: array
          items:
            $ref: "#/components/schemas/Pose"
        targets:
          type: array
          items:
            $ref: "#/components/schemas/Pose"
        timeoutMs:
          type: integer
          format: int64
          description: "Milliseconds for the whole request, the queue included. If\
            \ absent, 5000 for one plan and 60000 for a batch or a matrix."
        travel:
          type: string
          description: "With layoutId: free, the default where every floor has a map,\
            \ or lanes."
          enum:
          - free
          - lanes
      required:
      - sources
      - targets
    NodePosition:
      type: object
      properties:
        allowedDeviationXY: {}
        allowedDeviationXy:
          type: number
          format: double
        mapId:
          type: string
        theta:
          type: number
          format: double
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
    Order:
      type: object
      properties:
        edges:
          type: array
          items:
            $ref: "#/components/schemas/OrderEdge"
        headerId:
          type: integer
          format: int64
        manufacturer:
          type: string
        nodes:
          type: array
          items:
            $ref: "#/components/schemas/OrderNode"
        orderId:
          type: string
        orderUpdateId:
          type: integer
          format: int64
        serialNumber:
          type: string
        timestamp:
          type: string
        version:
          type: string
    OrderEdge:
      type: object
      properties:
        actions:
          type: array
          items:
            type: object
        edgeId:
          type: string
        endNodeId:
          type: string
        maxSpeed:
          type: number
          format: double
        maximumSpeed:
          type: number
          format: double
        orientation:
          type: number
          format: double
        reachOrientationBeforeEntering:
          type: boolean
        released:
          type: boolean
        rotationAllowed:
          type: boolean
        sequenceId:
          type: integer
          format: int64
        startNodeId:
          type: string
        trajectory:
          $ref: "#/components/schemas/Trajectory"
    OrderNode:
      type: object
      properties:
        actions:
          type: array
          items:
            type: object
        nodeId:
          type: string
        nodePosition:
          $ref: "#/components/schemas/NodePosition"
        released:
          type: boolean
        sequenceId:
          type: integer
          format: int64
    OrderPathPoint:
      type: object
      description: A point of a path. The robot moves in a straight line to the next.
      properties:
        floor:
          type: string
          description: "On a layout: the floor."
        lift:
          type: string
          description: "On a layout: the lift whose ride ends here, if any."
        node:
          type: string
          description: "On a layout: the node that this point is, if any."
        omega:
          type: number
          format: double
          description: "Radians a second, on a timed path."
        reverse:
          type: boolean
          description: True if the robot backs up on the stretch that ends here.
        t:
          type: number
          format: double
          description: "Seconds from the start, on a timed path."
        theta:
          type: number
          format: double
          description: The heading in radians.
        v:
          type: number
          format: double
          description: "Metres a second, on a timed path."
        waitFor:
          type: array
          description: "In a fleet plan: do not leave this point until all of these\
            \ have happened. An order's base ends at the first point that has any."
          items:
            $ref: "#/components/schemas/WaitFor"
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - x
      - "y"
    OrderRequest:
      type: object
      description: "A path and its addressee. The map is optional: with one, the path\
        \ is checked and its spare clearance measured."
      properties:
        allowUnknown:
          type: boolean
          description: Whether unknown cells count as free; false if absent.
        allowedDeviation:
          type: number
          format: double
          description: "The most, in metres, by which the vehicle may miss a node;\
            \ cut down to the spare clearance. Needs robot, and a map or minClearance.\
            \ If absent, 0.1 where those are given and the path has no times."
        closed:
          type: array
          description: "With layoutId: the ids of lanes, lifts and zones that must\
            \ not be used."
          items:
            type: string
        curves:
          type: string
          description: "A curve as short straight edges, the default, or as one edge\
            \ with a trajectory."
          enum:
          - edges
          - nurbs
        firstNodeId:
          type: string
          description: "The first node's id, when it continues an order that was made\
            \ elsewhere."
        firstNodePosition:
          $ref: "#/components/schemas/SentNodePosition"
        firstSequenceId:
          type: integer
          format: int64
          description: "The first node's sequence id: for an update, the decision\
            \ point's. Even; 0 if absent."
        headerId:
          type: integer
          format: int64
          description: The sender's count of messages on the vehicle's order topic;
            0 if absent.
        headings:
          type: string
          description: Which nodes oblige the vehicle to take the path's heading;
            last if absent.
          enum:
          - none
          - last
          - all
        layoutId:
          type: string
          description: "The name of a stored layout, in place of a map."
        manufacturer:
          type: string
        map:
          $ref: "#/components/schemas/MapDocument"
        mapId:
          type: string
          description: The id or name of a stored map. Give this or map.
        minClearance:
          type: number
          format: double
          description: The plan's minClearance in metres. It stands in for a map in
            bounding the deviation.
        obstacles:
          type: array
          description: "Shapes that are blocked for this request alone. In a plan\
            \ or a path check, a circle may move."
          items:
            $ref: "#/components/schemas/Shape"
        orderId:
          type: string
        orderUpdateId:
          type: integer
          format: int64
          description: "0 for a new order, which is the default; higher with each\
            \ update."
        path:
          type: array
          description: "For an update, the path from the decision point on."
          items:
            $ref: "#/components/schemas/OrderPathPoint"
        releasedNodes:
          type: integer
          format: int32
          description: "How many of the path's points form the base. If absent: up\
            \ to the first point with waitFor or before a lift ride, or else all."
        robot:
          $ref: "#/components/schemas/Robot"
        serialNumber:
          type: string
        timeoutMs:
          type: integer
          format: int64
          description: "Milliseconds for the whole request, the queue included. If\
            \ absent, 5000 for one plan and 60000 for a batch or a matrix."
        travel:
          type: string
          description: "With layoutId: free, the default where every floor has a map,\
            \ or lanes."
          enum:
          - free
          - lanes
        vehicleMapId:
          type: string
          description: "The name by which the vehicle knows the map. If absent, the\
            \ floor or mapId, or else 'map'."
        version:
          type: string
          description: "The version of VDA 5050: 2.0, 2.1 or 3.0, also written 2.1.0.\
            \ If absent, 2.1."
      required:
      - manufacturer
      - orderId
      - path
      - serialNumber
    Origin:
      type: object
      properties:
        theta:
          type: number
          format: double
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - x
      - "y"
    Passage:
      type: object
      properties:
        across:
          type: array
          items:
            $ref: "#/components/schemas/Point"
        entrances:
          type: array
          items:
            $ref: "#/components/schemas/Point"
        id:
          type: integer
          format: int32
        length:
          type: number
          format: double
        narrowest:
          $ref: "#/components/schemas/Point"
        outline:
          type: array
          items:
            type: array
            items:
              $ref: "#/components/schemas/Point"
        paths:
          type: array
          items:
            $ref: "#/components/schemas/Way"
        skeleton:
          type: array
          items:
            type: array
            items:
              $ref: "#/components/schemas/Point"
        width:
          type: number
          format: double
    Passages:
      type: object
      properties:
        obstacleEndpoints:
          type: array
          items:
            $ref: "#/components/schemas/Point"
        passageWidth:
          type: number
          format: double
        passages:
          type: array
          items:
            $ref: "#/components/schemas/Passage"
        radius:
          type: number
          format: double
    PathCheck:
      type: object
      properties:
        checkedAs:
          type: string
          enum:
          - disc
          - footprint
        collision:
          $ref: "#/components/schemas/PathCollision"
        mapId:
          type: string
        minClearance:
          type: number
          format: double
          description: "The least distance from the path to blocked space, in metres."
        valid:
          type: boolean
        violation:
          $ref: "#/components/schemas/Violation"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - checkedAs
      - mapId
      - minClearance
      - valid
      - warnings
    PathCheckRequest:
      type: object
      properties:
        allowUnknown:
          type: boolean
          description: Whether unknown cells count as free; false if absent.
        closed:
          type: array
          description: "With layoutId: the ids of lanes, lifts and zones that must\
            \ not be used."
          items:
            type: string
        layoutId:
          type: string
          description: "The name of a stored layout, in place of a map."
        map:
          $ref: "#/components/schemas/MapDocument"
        mapId:
          type: string
          description: The id or name of a stored map. Give this or map.
        obstacles:
          type: array
          description: "Shapes that are blocked for this request alone. In a plan\
            \ or a path check, a circle may move."
          items:
            $ref: "#/components/schemas/Shape"
        path:
          type: array
          description: One point or more. A plan's path can be sent back as it came.
          items:
            $ref: "#/components/schemas/PathPoint"
        robot:
          $ref: "#/components/schemas/Robot"
        timeoutMs:
          type: integer
          format: int64
          description: "Milliseconds for the whole request, the queue included. If\
            \ absent, 5000 for one plan and 60000 for a batch or a matrix."
        travel:
          type: string
          description: "With layoutId: free, the default where every floor has a map,\
            \ or lanes."
          enum:
          - free
          - lanes
      required:
      - path
    PathCollision:
      type: object
      description: Where the robot is when it first touches blocked space. Segment
        i runs from point i to point i + 1.
      properties:
        blockedBy:
          type: string
          description: "The moving obstacle that it touches, such as obstacles[2]."
        segment:
          type: integer
          format: int32
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - segment
      - x
      - "y"
    PathPoint:
      type: object
      description: A point of a path. The robot moves in a straight line to the next.
      properties:
        floor:
          type: string
          description: "On a layout: the floor."
        lift:
          type: string
          description: "On a layout: the lift whose ride ends here, if any."
        node:
          type: string
          description: "On a layout: the node that this point is, if any."
        omega:
          type: number
          format: double
          description: "Radians a second, on a timed path."
        reverse:
          type: boolean
          description: True if the robot backs up on the stretch that ends here.
        t:
          type: number
          format: double
          description: "Seconds from the start, on a timed path."
        theta:
          type: number
          format: double
          description: The heading in radians.
        v:
          type: number
          format: double
          description: "Metres a second, on a timed path."
        waitFor:
          type: array
          description: "In a fleet plan: do not leave this point until all of these\
            \ have happened. An order's base ends at the first point that has any."
          items:
            $ref: "#/components/schemas/WaitFor"
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - x
      - "y"
    Plan:
      type: object
      additionalProperties: true
      description: A path that has passed the exact safety check. Some algorithms
        add lists of their own.
      properties:
        algorithm:
          type: string
        cost:
          type: number
          format: double
          description: "On a layout: seconds at the lower of the robot's speed and\
            \ the limits, times the greatest penalty, plus lift rides."
        denseAreas:
          type: array
          description: "From medwa: the clusters of obstacles, each with the ellipse\
            \ inside which module 2 drives."
          items:
            $ref: "#/components/schemas/DenseArea"
        duration:
          type: number
          format: double
          description: Seconds. Present if the path is timed.
        goalOffset:
          type: number
          format: double
          description: How far the goal was moved. Present if goalTolerance allowed
            a move.
        layoutId:
          type: string
        length:
          type: number
          format: double
          description: Metres.
        mapId:
          type: string
          description: "On a layout, the map of the start's floor; empty if that has\
            \ none."
        minClearance:
          type: number
          format: double
          description: "The least distance from the path to blocked space, in metres."
        path:
          type: array
          items:
            $ref: "#/components/schemas/PathPoint"
        revision:
          type: integer
          format: int64
          description: The layout's revision that was planned on.
        startOffset:
          type: number
          format: double
          description: How far the start was moved. Present if startTolerance allowed
            a move.
        stats:
          $ref: "#/components/schemas/PlanStats"
        stretches:
          type: array
          description: "From dwa and medwa: the runs of steps that one module drove.\
            \ from and to are indexes into path."
          items:
            $ref: "#/components/schemas/Stretch"
        trace:
          type: array
          description: "The edges that the search explored, if the request asked."
          items:
            $ref: "#/components/schemas/Edge"
        unknownLength:
          type: number
          format: double
          description: The metres that the path runs in unknown cells. Present if
            allowUnknown is true.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - algorithm
      - length
      - mapId
      - minClearance
      - path
      - stats
      - warnings
    PlanRequest:
      type: object
      description: "A query. Only the map, start and goal are required."
      properties:
        algorithm:
          type: string
          description: "A name from GET /v1/algorithms. If absent, one that honours\
            \ the whole request: shortest for a disc."
        allowUnknown:
          type: boolean
          description: Whether unknown cells count as free; false if absent.
        closed:
          type: array
          description: "With layoutId: the ids of lanes, lifts and zones that must\
            \ not be used."
          items:
            type: string
        goal:
          $ref: "#/components/schemas/Pose"
        goalTolerance:
          type: number
          format: double
          description: Metres by which a blocked goal may move to the nearest valid
            point.
        layoutId:
          type: string
          description: "The name of a stored layout, in place of a map."
        map:
          $ref: "#/components/schemas/MapDocument"
        mapId:
          type: string
          description: The id or name of a stored map. Give this or map.
        obstacles:
          type: array
          description: "Shapes that are blocked for this request alone. In a plan\
            \ or a path check, a circle may move."
          items:
            $ref: "#/components/schemas/Shape"
        parameters:
          type: object
          additionalProperties: true
          description: "The algorithm's own settings, as GET /v1/algorithms lists\
            \ them."
        preferredClearance:
          type: number
          format: double
          description: Metres to keep from walls where there is room. It never costs
            a route.
        previousPath:
          type: array
          description: A route to keep to while it is safe and no other is better
            by switchGain.
          items:
            $ref: "#/components/schemas/PathPoint"
        robot:
          $ref: "#/components/schemas/Robot"
        seed:
          type: integer
          format: int64
          description: The seed of algorithms that sample; 1 if absent.
        simplify:
          type: boolean
          description: Whether to prune and tighten the algorithm's raw path; true
            if absent.
        smooth:
          type: boolean
          description: Whether corners are rounded with continuous curvature where
            there is room.
        spacing:
          type: number
          format: double
          description: The most metres between two neighbouring points.
        start:
          $ref: "#/components/schemas/Start"
        startTolerance:
          type: number
          format: double
          description: "Metres by which a blocked start may move to the nearest valid\
            \ point, or a vehicle to a pose that it can leave."
        switchGain:
          type: number
          format: double
          description: The share of previousPath's length that another route must
            save; 0.1 if absent.
        timed:
          type: boolean
          description: "Whether points get t, v and omega for the quickest drive within\
            \ the robot's limits."
        timeoutMs:
          type: integer
          format: int64
          description: "Milliseconds for the whole request, the queue included. If\
            \ absent, 5000 for one plan and 60000 for a batch or a matrix."
        trace:
          type: boolean
          description: Whether the reply shows what the search explored.
        travel:
          type: string
          description: "With layoutId: free, the default where every floor has a map,\
            \ or lanes."
          enum:
          - free
          - lanes
        via:
          type: array
          description: "Points to pass through, in order."
          items:
            $ref: "#/components/schemas/Pose"
      required:
      - goal
      - start
    PlanStats:
      type: object
      additionalProperties: true
      description: "What the plan cost, and the algorithm's own counters."
      properties:
        cached:
          type: boolean
          description: Whether all artifacts that it needed were ready.
        planMicros:
          type: number
          format: double
          description: "The work of this query, the safety check included."
        prepareMicros:
          type: number
          format: double
          description: The wait for artifacts that were not cached.
        timedOut:
          type: boolean
          description: "Whether the clock cut the search short, so that the path may\
            \ not repeat."
        traceTruncated:
          type: boolean
          description: Whether the trace was cut at its cap.
      required:
      - cached
      - planMicros
      - prepareMicros
      - timedOut
    Point:
      type: object
      description: "A position in the map frame, in metres."
      properties:
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - x
      - "y"
    PointProblem:
      type: object
      properties:
        code:
          type: string
        detail:
          type: string
        field:
          type: string
      required:
      - code
      - detail
      - field
    Pose:
      type: object
      description: "A position in the map frame, in metres, with or without a heading.\
        \ It needs x and y, or on a layout a station or a node."
      properties:
        floor:
          type: string
          description: "With layoutId: the floor of x and y, if there are several."
        node:
          type: string
          description: "With layoutId: a node's id, in place of x and y."
        station:
          type: string
          description: "With layoutId: a station's id, in place of x and y."
        theta:
          type: number
          format: double
          description: "Radians, counter-clockwise from the x axis."
        within:
          type: number
          format: double
          description: "For a plan's goal and via points: arriving within so many\
            \ metres is enough."
        withinAngle:
          type: number
          format: double
          description: "For a plan's goal and via points: the radians by which theta\
            \ may be missed."
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
    PrepareRequest:
      type: object
      description: The fields of later plans that shape their artifacts.
      properties:
        algorithms:
          type: array
          description: shortest if absent.
          items:
            type: string
        allowUnknown:
          type: boolean
        parameters:
          type: object
          additionalProperties: true
          description: Each goes to those of the algorithms that have it.
        robot:
          $ref: "#/components/schemas/Robot"
        seed:
          type: integer
          format: int64
        timeoutMs:
          type: integer
          format: int64
          description: How long to wait; the service's longest time-out if absent.
            Builds go on after it.
    Prepared:
      type: object
      properties:
        algorithms:
          type: array
          items:
            type: string
        cached:
          type: boolean
          description: Whether everything was ready already.
        mapId:
          type: string
        prepareMicros:
          type: number
          format: double
      required:
      - algorithms
      - cached
      - mapId
      - prepareMicros
    PreparedLayout:
      type: object
      properties:
        algorithms:
          type: array
          items:
            type: string
        layoutId:
          type: string
        prepareMicros:
          type: number
          format: double
        revision:
          type: integer
          format: int64
      required:
      - algorithms
      - layoutId
      - prepareMicros
      - revision
    Problem:
      type: object
      additionalProperties: true
      description: An error (RFC 9457). Some codes add members.
      properties:
        bottleneck:
          $ref: "#/components/schemas/Point"
        clearance:
          type: number
          format: double
          description: "With START_, VIA_ or GOAL_OCCUPIED: the room at that point,\
            \ in metres."
        code:
          type: string
          description: "Stable, for programs."
        detail:
          type: string
          description: "What went wrong and what to do, for people."
        field:
          type: string
          description: "The request's field at fault, such as via[2]."
        limit:
          type: integer
          format: int64
          description: "With LIMIT_EXCEEDED: the value of the limit."
        maxRadius:
          type: number
          format: double
          description: "With NO_VALID_PATH: the largest radius that would pass, in\
            \ metres."
        reached:
          $ref: "#/components/schemas/Point"
        rejectedBySafetyCheck:
          type: boolean
          description: "True if a path was found, but withheld by the safety check."
        robots:
          type: array
          description: "From a fleet plan: the ids of the robots concerned."
          items:
            type: string
        setting:
          type: string
          description: "With limit: the setting that raises it."
        status:
          type: integer
          format: int32
        stoppedAt:
          $ref: "#/components/schemas/Point"
        title:
          type: string
        type:
          type: string
        warnings:
          type: array
          description: What the named algorithm left out of the request.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - code
      - detail
      - status
      - title
      - type
    RegionSurvey:
      type: object
      properties:
        junctions:
          type: array
          items:
            $ref: "#/components/schemas/Doorway"
        paths:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        radius:
          type: number
          format: double
        regions:
          type: array
          items:
            $ref: "#/components/schemas/Room"
    ReservedRobot:
      type: object
      description: "Robots that are under way or parked, whose paths do not change."
      properties:
        footprint:
          type: array
          description: "The outline, which counts as the disc round it."
          items:
            $ref: "#/components/schemas/Point"
        id:
          type: string
        path:
          type: array
          description: One point for a parked robot. Times before 0 are in the past.
          items:
            $ref: "#/components/schemas/FleetPoint"
        radius:
          type: number
          format: double
          description: Metres; 0 if absent.
        reached:
          type: integer
          format: int32
          description: "The index of the last point of the path that it has reached;\
            \ 0 if absent. Others wait for it on all floor beyond that point, whatever\
            \ the times say."
      required:
      - id
      - path
    RoadmapEdge:
      type: object
      properties:
        from:
          type: integer
          format: int32
        length:
          type: number
          format: double
        to:
          type: integer
          format: int32
    RoadmapNode:
      type: object
      properties:
        component:
          type: integer
          format: int32
        moved:
          type: boolean
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
    RoadmapView:
      type: object
      properties:
        components:
          type: integer
          format: int32
        edges:
          type: array
          items:
            $ref: "#/components/schemas/RoadmapEdge"
        nodes:
          type: array
          items:
            $ref: "#/components/schemas/RoadmapNode"
        safeDistance:
          type: number
          format: double
        samples:
          type: integer
          format: int32
    Robot:
      type: object
      description: The robot's body and limits. Without radius and footprint it is
        a point.
      properties:
        allowReverse:
          type: boolean
          description: Whether the robot may back up; false if absent.
        footprint:
          type: array
          description: "The outline round the reference point, x forward and y left.\
            \ Planners that do not support it use the circle round it."
          items:
            $ref: "#/components/schemas/Point"
        holonomic:
          type: boolean
          description: "Whether it can move in any direction, whichever way it faces;\
            \ false if absent."
        maxAcceleration:
          type: number
          format: double
          description: Metres a second squared.
        maxLateralAcceleration:
          type: number
          format: double
          description: "Metres a second squared in a curve, for a timed plan; no limit\
            \ if absent."
        maxSpeed:
          type: number
          format: double
          description: Metres a second.
        maxTurnAcceleration:
          type: number
          format: double
          description: Radians a second squared.
        maxTurnRate:
          type: number
          format: double
          description: Radians a second.
        minTurningRadius:
          type: number
          format: double
          description: "The radius of its tightest turn in metres. If absent, it turns\
            \ on the spot."
        radius:
          type: number
          format: double
          description: "The radius of the disc that holds the body, in metres; 0 if\
            \ absent."
        type:
          type: string
          description: "What a layout's lanes know it as. If absent, it may use them\
            \ all."
    Room:
      type: object
      properties:
        area:
          type: number
          format: double
        holes:
          type: array
          items:
            type: array
            items:
              $ref: "#/components/schemas/Point"
        id:
          type: integer
          format: int32
        junctions:
          type: array
          items:
            type: integer
            format: int32
        neighbours:
          type: array
          items:
            type: integer
            format: int32
        outline:
          type: array
          items:
            $ref: "#/components/schemas/Point"
    SentNodePosition:
      type: object
      description: "The decision point's nodePosition as it was sent, which an update\
        \ then repeats. Needed where that node ended its order or was made elsewhere."
      properties:
        allowedDeviationXY:
          description: "A radius in 2.1, and an ellipse in 3.0."
        allowedDeviationXy:
          type: number
          format: double
          description: "A radius, in 2.0."
        mapId:
          type: string
        theta:
          type: number
          format: double
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - mapId
      - x
      - "y"
    Shape:
      type: object
      description: "A circle (x, y, radius) or a polygon (points), in metres."
      properties:
        floor:
          type: string
          description: "With layoutId: the floor that it stands on; every floor if\
            \ absent."
        path:
          type: array
          description: "A moving circle's points, each with t. It moves evenly between\
            \ them, and stays at the last."
          items:
            $ref: "#/components/schemas/PathPoint"
        points:
          type: array
          description: "The outline, wound either way. It must not cross itself."
          items:
            $ref: "#/components/schemas/Point"
        radius:
          type: number
          format: double
        type:
          type: string
          enum:
          - circle
          - polygon
        velocity:
          $ref: "#/components/schemas/Point"
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - type
    Start:
      type: object
      description: "Where the robot is, and for a timed plan how it moves."
      properties:
        floor:
          type: string
          description: "With layoutId: the floor of x and y, if there are several."
        node:
          type: string
          description: "With layoutId: a node's id, in place of x and y."
        omega:
          type: number
          format: double
          description: Turn rate in radians a second; 0 if absent.
        station:
          type: string
          description: "With layoutId: a station's id, in place of x and y."
        theta:
          type: number
          format: double
          description: "Radians, counter-clockwise from the x axis."
        v:
          type: number
          format: double
          description: Forward speed in metres a second; 0 if absent.
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
    Stretch:
      type: object
      description: "From dwa and medwa: the runs of steps that one module drove. from\
        \ and to are indexes into path."
      properties:
        from:
          type: integer
          format: int32
        headingDeviation:
          type: number
          format: double
        module:
          type: string
        pathDeviation:
          type: number
          format: double
        steps:
          type: integer
          format: int32
        to:
          type: integer
          format: int32
    Traffic:
      type: object
      properties:
        memo:
          type: string
          description: Opaque. Pass it to the next call.
        robots:
          type: array
          description: In the order of the request.
          items:
            $ref: "#/components/schemas/TrafficInstruction"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - memo
      - robots
      - warnings
    TrafficInstruction:
      type: object
      description: In the order of the request.
      properties:
        eta:
          type: number
          format: double
          description: Seconds to its goal if nobody is in the way.
        horizon:
          type: array
          description: "Where it means to go after those, thinned. It must not drive\
            \ these."
          items:
            $ref: "#/components/schemas/PathPoint"
        id:
          type: string
        problem:
          $ref: "#/components/schemas/Problem"
        release:
          type: array
          description: The points to append to what the robot was given.
          items:
            $ref: "#/components/schemas/PathPoint"
        state:
          type: string
          enum:
          - moving
          - waiting
          - arrived
          - idle
          - blocked
        waitingFor:
          type: array
          description: The ids of the robots that a waiting robot waits for.
          items:
            type: string
      required:
      - horizon
      - id
      - release
      - state
      - waitingFor
    TrafficRequest:
      type: object
      description: "Where a fleet's robots are, and where they want to go."
      properties:
        allowUnknown:
          type: boolean
          description: Whether unknown cells count as free; false if absent.
        closed:
          type: array
          description: "With layoutId: the ids of lanes, lifts and zones that must\
            \ not be used."
          items:
            type: string
        layoutId:
          type: string
          description: "The name of a stored layout, in place of a map."
        lookahead:
          type: number
          format: double
          description: The seconds of driving that each robot should have in hand;
            2 if absent.
        map:
          $ref: "#/components/schemas/MapDocument"
        mapId:
          type: string
          description: The id or name of a stored map. Give this or map.
        memo:
          type: string
          description: The memo of the last reply that was applied.
        obstacles:
          type: array
          description: "Shapes that are blocked for this request alone. In a plan\
            \ or a path check, a circle may move."
          items:
            $ref: "#/components/schemas/Shape"
        robots:
          type: array
          items:
            $ref: "#/components/schemas/TrafficRobot"
        timeoutMs:
          type: integer
          format: int64
          description: "Milliseconds for the whole request, the queue included. If\
            \ absent, 5000 for one plan and 60000 for a batch or a matrix."
        travel:
          type: string
          description: "With layoutId: free, the default where every floor has a map,\
            \ or lanes."
          enum:
          - free
          - lanes
      required:
      - robots
    TrafficRobot:
      type: object
      properties:
        footprint:
          type: array
          description: The outline. The robot gets the room of the disc round it.
          items:
            $ref: "#/components/schemas/Point"
        goal:
          $ref: "#/components/schemas/Pose"
        halted:
          type: boolean
          description: Whether it cannot or must not move. The others go round.
        id:
          type: string
        maxSpeed:
          type: number
          format: double
          description: Metres a second; 1 if absent.
        position:
          $ref: "#/components/schemas/Pose"
        priority:
          type: number
          format: double
          description: Higher goes first; 0 if absent.
        radius:
          type: number
          format: double
          description: Metres. It needs this or a footprint.
        released:
          type: array
          description: The points that it was given and has not yet reached.
          items:
            $ref: "#/components/schemas/PathPoint"
        type:
          type: string
          description: What a layout's lanes know it as.
      required:
      - id
      - position
    Trajectory:
      type: object
      properties:
        controlPoints:
          type: array
          items:
            $ref: "#/components/schemas/ControlPoint"
        degree:
          type: integer
          format: int32
        knotVector:
          type: array
          items:
            type: number
            format: double
    Violation:
      type: object
      description: The first thing that the robot cannot or may not do.
      properties:
        kind:
          type: string
          enum:
          - collision
          - curvature
          - slip
          - reverse
          - zone
        segment:
          type: integer
          format: int32
      required:
      - kind
      - segment
    WaitFor:
      type: object
      description: That a robot has reached a point of its path.
      properties:
        point:
          type: integer
          format: int32
          description: "An index into that robot's path, from 0."
        robot:
          type: string
      required:
      - point
      - robot
    Warning:
      type: object
      description: "Set in a reply, and not read from a request."
      properties:
        code:
          type: string
        message:
          type: string
    Way:
      type: object
      properties:
        length:
          type: number
          format: double
        narrowest:
          $ref: "#/components/schemas/Point"
        points:
          type: array
          items:
            $ref: "#/components/schemas/Point"
        width:
          type: number
          format: double
  securitySchemes:
    apiKey:
      description: Needed if the service has narrows.api-keys set.
      scheme: bearer
      type: http
