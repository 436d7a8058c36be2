-- Turns the text form of an FBX, with one record a line, into the binary form.
local models = require "support.models"

local END = ("\0"):rep(13)
local WITH_IDS = { Geometry = true, Model = true, Material = true, Video = true, Texture = true, C = true }
local OF_INTEGERS = { PolygonVertexIndex = true, Materials = true }

local function encode_array(name, text)
  local items = {}
  for word in text:gmatch "[-%d.]+" do items[#items + 1] = tonumber(word) end
  local bytes = models.pack(OF_INTEGERS[name] and "<i4" or "<d", items)
  return (OF_INTEGERS[name] and "i" or "d") .. ("<I4I4s4"):pack(#items, 0, bytes)
end

local function encode_value(name, word)
  local text = word:match '^"(.*)"$'
  if text then return "S" .. ("<s4"):pack((text:gsub("^(%a+)::(.*)", "%2\0\1%1"))) end
  if name == "P" then return "D" .. ("<d"):pack(tonumber(word)) end
  return WITH_IDS[name] and "L" .. ("<i8"):pack(tonumber(word)) or "I" .. ("<i4"):pack(tonumber(word))
end

-- The records up to a closing brace. Each begins with the place of its end, counted from the file's start.
local function encode_records(next_line, start)
  local bytes = ""
  for line in next_line do
    if line:find "^%s*}" then break end
    local name, rest = line:match "^%s*(%w+):(.*)"
    local values, array = {}, rest and rest:match "{ a:(.*)"
    if array then
      values[1] = encode_array(name, array)
      next_line() -- its closing brace
    end
    for word in (rest and not array and rest:gsub("{", "") or ""):gmatch "[^,]*[^,%s]" do
      values[#values + 1] = encode_value(name, word:match "^%s*(.*)")
    end
    if name then
      local body = ("<I4I4s1"):pack(#values, #table.concat(values), name) .. table.concat(values)
      if not array and rest:find "{" then body = body .. encode_records(next_line, start + #bytes + 4 + #body) end
      bytes = bytes .. ("<I4"):pack(start + #bytes + 4 + #body) .. body
    end
  end
  return bytes .. END
end

return function(text)
  local header = "Kaydara FBX Binary  \0\x1A\0" .. ("<I4"):pack(7400)
  return header .. encode_records(text:gsub("{ (%u)", "{\n%1"):gmatch "[^\n]+", #header)
end
