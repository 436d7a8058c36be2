-- Finds the user's line behind a call, and words errors so that they point at it.
local root = require "moonglade.root"
local system = require "moonglade.core.system"

local blame = {}

---@class Place
---@field file string
---@field line integer

local OWN_CODE = "@" .. root .. "/lua/"

local function is_own_source(source)
  return source:sub(1, #OWN_CODE) == OWN_CODE
end

---Whether one of our modules defines the function.
---@param body function
---@return boolean
function blame.is_own(body)
  return is_own_source(debug.getinfo(body, "S").source)
end

---The innermost line of a user's file that is running, if there is one.
---@return Place?
function blame.caller()
  for level = 2, 200 do
    local info = debug.getinfo(level, "Sl")
    if not info then return nil end
    if info.source:byte() == 64 and not is_own_source(info.source) then
      return { file = info.source:sub(2), line = info.currentline }
    end
  end
end

---"file:line: message"; the message alone with no place.
---@param place Place?
---@param message string
---@return string
function blame.locate(place, message)
  return place and ("%s:%d: %s"):format(place.file, place.line, message) or message
end

---Raises a formatted message at a place.
---@param place Place?
---@param format string
function blame.raise_at(place, format, ...)
  error(blame.locate(place, format:format(...)), 0)
end

---Raises a formatted message at the user's line that is running.
---@param format string
function blame.raise(format, ...)
  blame.raise_at(blame.caller(), format, ...)
end

local function pass_on(place, ok, ...)
  if ok then return ... end
  local message = ...
  if type(message) ~= "string" or not place then error(message, 0) end
  -- Lua names the line that called the core, and may cut its path down to the end.
  local file, cause = message:match "^([^\n]-):%d+: (.*)"
  error(file and not file:find "lua/moonglade/" and message or blame.locate(place, cause or message), 0)
end

---Calls the function. An error that names no line of a user's file is put at the place.
---@param place Place?
---@param body function
---@return any ...
function blame.at(place, body, ...)
  return pass_on(place, pcall(body, ...))
end

local function pass_to_caller(ok, ...)
  return pass_on(not ok and blame.caller(), ok, ...)
end

---The function as scripts get it: an error that names no line of a user's file is put at the line of the call.
---@generic F: function
---@param body F
---@return F
function blame.public(body)
  return system.keep_caller(function(...) return pass_to_caller(pcall(body, ...)) end)
end

local function edit_distance(a, b)
  local previous = {}
  for j = 0, #b do previous[j] = j end
  for i = 1, #a do
    local current = { [0] = i }
    for j = 1, #b do
      local replaced = previous[j - 1] + (a:byte(i) == b:byte(j) and 0 or 1)
      current[j] = math.min(previous[j] + 1, current[j - 1] + 1, replaced)
    end
    previous = current
  end
  return previous[#b]
end

-- What other renderers call a thing, where the spelling is no guide.
local SYNONYMS = {
  color = "albedo", colour = "albedo", base_color = "albedo", basecolor = "albedo", ao = "occlusion", alpha = "opacity",
  clearcoat = "coat", shininess = "power", location = "position", translation = "position", look_at = "target",
  energy = "intensity", strength = "intensity", shader = "surface", transmission = "opacity", bump = "normal",
}

---"; did you mean 'x'?" with the nearest of the names, or nothing if there are none.
---@param wrong any
---@param names string[]
---@return string
function blame.suggest(wrong, names)
  wrong = tostring(wrong):lower():sub(1, 64)
  local best, least = nil, math.huge
  for _, name in ipairs(names) do
    local related = name:find(wrong, 1, true) or wrong:find(name, 1, true)
    local distance = edit_distance(wrong, name:lower()) / (related and 2 or 1)
    if name == SYNONYMS[wrong] then distance = 0.75 end
    if distance < least then best, least = name, distance end
  end
  return best and ("; did you mean '%s'?"):format(best) or ""
end

---Receives each warning. A window may replace it.
---@param message string
function blame.show_warning(message)
  io.stderr:write(message, "\n")
end

---Tells the user of something that does not stop the work.
---@param place Place?
---@param format string
function blame.warn(place, format, ...)
  blame.show_warning(blame.locate(place, "warning: " .. format:format(...)))
end

return blame
