-- Notes the calls that a small job makes into the C core, as sound examples to be spoiled.
local mg = require "moonglade"
local models = require "support.models"
local spec = require "support.spec"

local core_calls = {
  bindings = {}, -- by a label such as "gpu.draw" or "world:lights": { call, examples }
  handles = {}, -- one of each kind
  histories = {}, -- by handle: the call that made it, and then those of its methods
  releases = {}, -- by kind: the real `release`, since the examples need their handles later
}

-- A noted call is a packed list of its arguments, with `call` and its `number` in the order of all.
local noting, count = true, 0

local function watch(owner, name, label)
  local binding = { call = owner[name], examples = {} }
  core_calls.bindings[label] = binding
  local function pass_on(example, result, ...)
    local kind = type(result) == "userdata" and getmetatable(result)
    if kind and noting then core_calls.histories[result] = { example } end
    if kind and not core_calls.handles[kind] then
      local methods = debug.getmetatable(result).__index
      core_calls.handles[kind], core_calls.releases[kind], methods.release = result, methods.release, function() end
      for method in pairs(methods) do watch(methods, method, kind .. ":" .. method) end
    end
    return result, ...
  end
  owner[name] = function(...)
    count = count + 1
    local example = { call = binding.call, number = count, n = select("#", ...), ... }
    if noting then
      table.insert(binding.examples, example)
      table.insert(label:find ":" and core_calls.histories[example[1]] or {}, example)
    end
    return pass_on(example, binding.call(...))
  end
end

function core_calls.watch()
  for name in pairs(package.preload) do
    local module = name:find "^moonglade%.core%." and require(name) or {}
    for key, value in pairs(module) do
      if type(value) == "function" then watch(module, key, name:match "%w+$" .. "." .. key) end
    end
  end
end

function core_calls.gather()
  local scene = mg.scene {
    environment = mg.environment "overcast",
    mg.light.spot { position = { 0, 3, 3 } },
    mg.model(models.gltf():save "square.gltf"),
    mg.model(spec.put("square.obj", models.OBJ_SQUARE .. models.OBJ_FACE)),
    mg.object { mesh = mg.mesh { positions = models.SQUARE, indices = { 1, 2, 3 } } },
  }
  for _, shape in ipairs { "sphere", "plane", "box", "cylinder", "torus" } do
    scene:add(mg.object { mesh = mg.mesh[shape]() })
  end
  mg.render(scene, { width = 8, height = 8, samples = 2 }):save(spec.path "a.png")
  scene[3].material = mg.material { albedo = spec.path "a.png" }
  mg.render(scene, { width = 8, height = 8, samples = 1 })
  mg.sheet(scene, { output = spec.path "b.png", width = 8, height = 8, samples = 1, across = { "time", steps = 2 } })
  noting = false
end

return core_calls
