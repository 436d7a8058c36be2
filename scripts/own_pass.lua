-- A pass of your own in the default pipeline: haze, from the depth that the G-buffer pass wrote.
local mg = require "moonglade"

local pipeline = mg.pipeline.deferred {}
pipeline:insert_after("transparency", mg.pass {
  name = "haze",
  shader = "shaders/haze.glsl",
  inputs = { source = "hdr", depth = "depth" },
  output = "hdr",
  uniforms = { tint = "#c4d2e0", start = 6, density = mg.param("density", 0.09, 0, 0.5) },
})

local scene = mg.scene {
  pipeline = pipeline,
  camera = mg.camera { position = { 3, 1.8, 5.5 }, target = { -0.4, 0.9, -1 } },
  environment = "sky",
  mg.object { mesh = mg.mesh.plane { size = 200 }, material = mg.material { albedo = "#77736a", roughness = 0.8 } },
}

local copper = mg.material { f0 = mg.f0.copper, roughness = 0.3 }
for i = 0, 7 do
  scene:add(mg.object { mesh = mg.mesh.shader_ball(), material = copper, position = { -1.2 * i - 1, 0, -4.5 * i } })
end

return scene
