local mg = require "moonglade"
local scenes = require "support.scenes"
local spec = require "support.spec"

local function shader(name, body, head)
  return spec.put(name,
    ("in vec2 uv;\nout vec4 color;\n%s\nvoid main() { %s }"):format(head or "uniform sampler2D source;", body))
end

local function glowing(pipeline)
  return scenes.facing { pipeline = pipeline, scenes.wall(scenes.glow { 0.25, 0.5, 1 }) }
end

spec.test("a pass may read the target that it writes, and its uniforms may change", function()
  local pipeline = scenes.plain()
  local gain = shader("gain.glsl", "color = texture(source, uv) * gain;",
    "uniform sampler2D source; uniform float gain = 3.0;")
  local first = pipeline:insert_after("sky", mg.pass { name = "first", shader = gain, inputs = { source = "hdr" } })
  pipeline:insert_before("tonemap",
    mg.pass { name = "second", shader = gain, inputs = { source = "hdr" }, uniforms = { gain = 2 } })
  local scene = glowing(pipeline)
  spec.near(scenes.middle(scene), { 1.5, 3, 6 }, 1e-5)
  first.uniforms.gain = 1
  spec.near(scenes.middle(scene), { 0.5, 1, 2 }, 1e-5)
  pipeline:get("second").enabled = false
  spec.near(scenes.middle(scene), { 0.25, 0.5, 1 }, 1e-5)
end)

spec.test("passes can be removed and replaced", function()
  local scene = scenes.facing { environment = mg.environment { color = 0.5 } }
  scene.pipeline:replace("sky", mg.pass { name = "flat", shader = shader("flat.glsl", "color = vec4(7.0);") })
  spec.near(scenes.middle(scene), { 7, 7, 7 }, 0)
  scene.pipeline:remove "flat"
  spec.near(scenes.middle(scene), { 0, 0, 0 }, 0)
  spec.fails(function() scene.pipeline:remove "tonemop" end, "pipeline.lua:", "no pass 'tonemop'", "'tonemap'")
end)

spec.test("reading what nothing wrote names the pass and the target", function()
  local pipeline = scenes.plain()
  pipeline:insert_before("tonemap",
    mg.pass { name = "fog", shader = shader("fog.glsl", ""), inputs = { source = "dept" } })
  spec.fails(function() scenes.linear(glowing(pipeline)) end, "pipeline.lua:", "'fog'", "'dept'",
    "did you mean 'depth'")
  spec.fails(function() scenes.linear(glowing(mg.pipeline { mg.passes.lighting {} })) end, "'lighting'", "'albedo'")
  spec.fails(function() mg.render(glowing(mg.pipeline { mg.passes.gbuffer {} })) end, "'display'", "tonemap")
end)

spec.test("a sampler without a texture, and a wrong uniform, are errors", function()
  local file = shader("gain.glsl", "color = texture(source, uv) * gain;",
    "uniform sampler2D source; uniform float gain;")
  local function attempt(fields)
    fields.name, fields.shader = "mine", file
    return function() scenes.linear(glowing(mg.pipeline { mg.passes.gbuffer {}, mg.pass(fields) })) end
  end
  spec.fails(attempt {}, "gain.glsl", "source", "no texture")
  spec.fails(attempt { inputs = { source = "hdr" }, uniforms = { gian = 1 } }, "gain.glsl", "'gian'", "'gain'")
  spec.fails(attempt { inputs = { source = "hdr" }, uniforms = { gain = { 1, 2 } } }, "gain", "2 numbers")
end)

spec.test("a target has its own format and scale", function()
  local small = mg.target { name = "small", format = "r8", scale = 0.25 }
  local pipeline = mg.pipeline {
    mg.pass { name = "write", shader = shader("write.glsl", "color = vec4(5.0);"), output = small },
    mg.pass { name = "read", inputs = { source = "small" },
      shader = shader("read.glsl", "color = vec4(texture(source, uv).rg, textureSize(source, 0).x, 1.0);") },
  }
  spec.near(scenes.middle(glowing(pipeline)), { 1, 0, 8 }, 0)
end)

spec.test("a pass draws the scene's meshes with its own shaders, nearest in front", function()
  local vertex = spec.put("shift.vert", [[#include "common/attributes.glsl"
uniform mat4 view_projection;
out vec3 position;
void main() {
    position = vec4(mesh_position, 1.0) * object_rows;
    gl_Position = view_projection * vec4(position.xy * 0.5, position.z, 1.0);
}]])
  local fragment = shader("position.glsl", "color = vec4(position, 1.0);", "in vec3 position;")
  local pass = mg.pass { name = "positions", geometry = true, shader = fragment }
  local scene = scenes.facing { pipeline = mg.pipeline { pass }, scenes.wall({}, 2), scenes.wall({}, 1) }
  local got, x, y = scenes.at(scenes.linear(scene), 0.3, -0.2)
  spec.near(got, { x, y, 2 }, 1e-4)
  pass.vertex = vertex
  spec.near(scenes.at(scenes.linear(scene), 0.3, -0.2), { 2 * x, 2 * y, 2 }, 1e-4)
end)

spec.test("gl_PrimitiveID numbers the triangles of a mesh of any size", function()
  local columns, rows, positions, indices = 32, 600, {}, {}
  for quad = 0, columns * rows - 1 do
    local x, y, first = 2 * (quad // rows) / columns - 1, 2 * (quad % rows) / rows - 1, #positions
    for _, corner in ipairs { { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 } } do
      positions[#positions + 1] = { x + 2 * corner[1] / columns, y + 2 * corner[2] / rows, 0 }
    end
    for _, corner in ipairs { 1, 2, 3, 1, 3, 4 } do indices[#indices + 1] = first + corner end
  end
  local column = shader("column.glsl", ("color = vec4(gl_PrimitiveID / %d);"):format(2 * rows))
  local picture = scenes.linear(scenes.facing {
    pipeline = mg.pipeline { mg.pass { name = "column", geometry = true, shader = column } },
    mg.object { mesh = mg.mesh { positions = positions, indices = indices } },
  })
  for x = 0, columns - 1 do spec.equal(picture:get(x, 16), x) end
end)

spec.test("a pass that nothing reads does not run, and one marked once runs once", function()
  local runs = { unread = 0, each = 0, once = 0 }
  local function counter(name, fields)
    fields.name, fields.run = name, function() runs[name] = runs[name] + 1 end
    return mg.pass(fields)
  end
  local pipeline = mg.pipeline {
    counter("unread", { output = "spare" }), counter("each", {}), counter("once", { once = true }),
  }
  scenes.linear(glowing(pipeline), { samples = 5 })
  spec.equal(runs, { unread = 0, each = 5, once = 1 })
end)

spec.test("a pass whose radiance comes too late for the picture is named, once", function()
  local function notes(place, output)
    local pipeline = scenes.plain()
    local late = mg.pass { name = "tint", shader = shader("tint.glsl", "color = vec4(1);", ""), output = output }
    pipeline[place](pipeline, "tonemap", late)
    return (spec.notes(function()
      for _ = 1, 2 do mg.render(glowing(pipeline), { width = 4, height = 4 }) end
    end))
  end
  local said = notes "insert_after"
  spec.holds(said, "pipeline.lua", "'tint'", "'hdr'", "'display'")
  spec.equal({ said:find "\n", notes "insert_before", notes("insert_after", "display") }, { nil, "", "" })
end)

spec.test("channels hold the material's plain values", function()
  local scene = scenes.facing {
    scenes.wall({ albedo = { 0.8, 0.4, 0.2 }, metalness = 0.5, roughness = 0.3, occlusion = 0.7,
      emission = { 2, 0, 0 } }, 1),
  }
  for view, expected in pairs {
    albedo = { 0.8, 0.4, 0.2 }, f0 = { 0.42, 0.22, 0.12 }, roughness = { 0.3, 0.3, 0.3 }, metalness = { 0.5, 0.5, 0.5 },
    occlusion = { 0.7, 0.7, 0.7 }, emission = { 2, 0, 0 }, normal = { 0, 0, 1 }, depth = { 4, 4, 4 },
  } do
    spec.near(scenes.middle(scene, { view = view }), expected, 1e-4, view)
  end
end)

spec.test("objects are scaled, turned about X then Y then Z, and moved, within their parents", function()
  local square = mg.object { mesh = mg.mesh.plane { size = 0.2 }, material = mg.material { two_sided = true } }
  square.rotation, square.position = { 60, 30, 90 }, { 0.25, 0, 0 }
  local scene = scenes.facing { mg.object { square, scale = 2, position = { 0, 0.5, 0 } } }
  local sine = math.sin(math.rad(60))
  spec.near(scenes.at(scenes.linear(scene, { view = "normal" }), 0.5, 0.5), { -0.5, sine / 2, sine * sine }, 1e-4)
end)

spec.test("normals stay true under uneven and negative scale", function()
  local ball = scenes.ball {}
  ball.scale = { -1, 0.5, 1 }
  local got, x, y = scenes.at(scenes.linear(scenes.facing { ball }, { view = "normal" }), 0.4, 0.3)
  spec.near(got, require("support.reflectance").unit { x, 4 * y, math.sqrt(1 - x * x - 4 * y * y) }, 0.003)
end)

spec.test("a normal map leans along u and v, also where the object is mirrored", function()
  local picture = require("moonglade.core.picture").new(1, 1, 3, "f32", { 0.68, 0.74, 0.9 })
  local wall = scenes.wall { normal = { picture = picture } }
  spec.near(scenes.middle(scenes.facing { wall }, { view = "normal" }), { 0.36, 0.48, 0.8 }, 0.002)
  wall.scale = { -1, 1, 1 }
  spec.near(scenes.middle(scenes.facing { wall }, { view = "normal" }), { -0.36, 0.48, 0.8 }, 0.002)
end)

spec.test("a surface shader may use any name, also those of ours", function()
  local surface = spec.put("names.glsl", [[
#define PI 3.0
struct Light { float time; };
uniform float time = 0.25;
float luminance(float x) { return 2.0 * x; }
void surface(in Fragment f, inout Surface s) {
    Light light = Light(time);
    s.emission = vec3(PI, luminance(light.time), f.time);
}]])
  spec.near(scenes.middle(scenes.facing { scenes.wall { surface = surface, opacity = 0.999999 } }, { time = 4 }),
    { 3, 0.5, 4 }, 1e-4)
end)

spec.test("a part of a picture equals that part of the whole", function()
  local scene = scenes.facing { scenes.ball {}, mg.light.point { position = { 1, 2, 3 }, intensity = 9 } }
  scene.camera.fov = 25
  local whole, part = scenes.linear(scene), scenes.linear(scene, { region = { 8, 4, 16, 12 } })
  spec.near({ part:get(5, 7) }, { whole:get(13, 11) }, 1e-3)
end)

spec.test("a scene without a camera is framed, at any scale", function()
  for _, radius in ipairs { 0.001, 1, 5000 } do
    local ball = mg.object { mesh = mg.mesh.sphere { radius = radius }, position = { 9 * radius, 0, 0 } }
    local picture = scenes.linear(mg.scene { ball }, { transparent = true })
    spec.equal({ select(4, picture:get(16, 16)), (select(4, picture:get(0, 16))) }, { 1, 0 })
    assert(scenes.mean(picture)[4] > 0.2)
  end
end)

spec.test("a geometry pass can evaluate each mesh's own material", function()
  local path = spec.put("albedo.glsl",
    '#include "common/drawn_surface.glsl"\nout vec4 color;\nvoid main() { color = vec4(drawn_surface().albedo, 1.0); }')
  local scene = scenes.facing {
    pipeline = mg.pipeline { mg.pass { name = "albedo", geometry = true, shader = path } },
    scenes.wall { albedo = { 0.2, 0.4, 0.6 } },
  }
  spec.near(scenes.middle(scene), { 0.2, 0.4, 0.6 }, 1e-5)
end)

spec.test("a function of the library that is not included names its file", function()
  local path = shader("forgot.glsl", "color = vec4(value_noise(vec3(uv, 0.0)));")
  local scene = glowing(mg.pipeline { mg.pass { name = "noise", shader = path } })
  spec.fails(function() scenes.linear(scene) end, "forgot.glsl:", '#include "library/noise.glsl"')
end)
