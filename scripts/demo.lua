-- The demo: three shader balls in a softbox studio. Try --env sky, or --env interior.
local mg = require "moonglade"

local dark = mg.material { albedo = "#26272b", roughness = 0.4 }

local function ball(shell, core, x, z, turn)
  return mg.object {
    position = { x, 0, z },
    rotation = { 0, turn, 0 },
    mg.object { mesh = mg.mesh.shader_ball { part = "shell" }, material = shell },
    mg.object { mesh = mg.mesh.shader_ball { part = "core" }, material = core },
    mg.object { mesh = mg.mesh.shader_ball { part = "base" }, material = dark },
  }
end

local gold = mg.material { f0 = mg.f0.gold, roughness = mg.param("gold_roughness", 0.22, 0, 1) }
local lacquer = mg.material { albedo = "#9c1016", roughness = 0.5, coat = 1 }
local glaze = mg.material { albedo = "#1d5f78", roughness = 0.12 }
local porcelain = mg.material { albedo = 0.75, roughness = 0.3 }
local steel = mg.material { f0 = mg.f0.iron, roughness = 0.15 }

return mg.scene {
  camera = mg.camera { position = { 3.2, 2.7, 7.4 }, target = { 0, 0.82, -0.2 }, fov = 25 },
  environment = mg.environment { "studio", blur = 0.3 },
  ball(lacquer, steel, -1.95, 0.1, 25),
  ball(gold, porcelain, 0, 0, 10),
  ball(glaze, gold, 1.5, -1.4, 0),
  mg.stage.floor(30),
}
