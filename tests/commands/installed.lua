-- The tree that `cmake --install` gives, after it has been moved.
local markdown = require "support.markdown"
local spec = require "support.spec"
local system = require "moonglade.core.system"

local BUILD = system.program_path():match "^(.*)/"
local TREE = "moved here/木"
local PROGRAM = "./moonglade"

local function succeeds(...)
  return spec.succeeds(spec.command(...))
end

-- The program is reached through a link, as from ~/bin. Naming the component spares install_manifest.txt.
local function install()
  succeeds("cmake", "--install", BUILD, "--prefix", spec.path "first", "--component", "Unspecified")
  succeeds("mkdir", "moved here")
  succeeds("mv", "first", TREE)
  succeeds("ln", "-s", TREE .. "/bin/moonglade", PROGRAM)
end

spec.test("new, render and turntable work, and so do the importer and the example scripts", function()
  local function draw(command, file, output, ...)
    succeeds(PROGRAM, command, file, "-o", output, "--size", "32x32", "--samples", 1, ...)
    return spec.read(spec.path(output))
  end
  install()
  succeeds(PROGRAM, "new", "glaze")
  spec.holds(draw("render", "glaze/scene.lua", "a.png"), "PNG")
  spec.holds(draw("turntable", "gold", "a.mp4", "--frames", 2), "ftyp")
  spec.holds(draw("render", spec.put("square.dae", require "support.collada"), "b.png", "--view", "albedo"), "PNG")
  spec.holds(draw("render", TREE .. "/share/moonglade/scripts/gold.lua", "c.png", "--view", "albedo"), "PNG")
end)

spec.test("it uses its own files, and never falls back on the checkout", function()
  install()
  local share = system.real_path(spec.path(TREE)) .. "/share/moonglade"
  spec.equal(succeeds(PROGRAM, "run", spec.put("root.lua", 'io.write((require "moonglade.root"))')), share)

  succeeds("rm", "-r", TREE .. "/libexec")
  local status, output = spec.command(PROGRAM, "render", spec.put("a.dae", require "support.collada"), "-o", "a.png")
  spec.equal(status, 1, output)
  spec.holds(output, "moonglade-import")

  succeeds("rm", "-r", share)
  status, output = spec.command(PROGRAM, "--version")
  spec.equal(status, 1, output)
  spec.holds(output, "share/moonglade", "move the installed tree whole")
end)

spec.test("the manual, completions, desktop entry, icon and licence are in their usual places", function()
  install()
  local share = spec.path(TREE) .. "/share/"
  spec.equal(succeeds("gzip", "-dc", share .. "man/man1/moonglade.1.gz"), succeeds(PROGRAM, "manual"))
  for shell, path in pairs {
    bash = "bash-completion/completions/moonglade",
    fish = "fish/vendor_completions.d/moonglade.fish",
    zsh = "zsh/site-functions/_moonglade",
  } do
    spec.equal(spec.read(share .. path), succeeds(PROGRAM, "completion", shell))
  end
  local entry = share .. "applications/moonglade.desktop"
  spec.equal(succeeds("desktop-file-validate", entry), "")
  local icon = spec.read(entry):match "\nIcon=(%S+)"
  spec.holds(spec.read(("%sicons/hicolor/scalable/apps/%s.svg"):format(share, icon)), "<svg")
  spec.holds(spec.read(share .. "doc/moonglade/copyright"), "MIT License")
end)

spec.test("the links of the installed pages lead somewhere", function()
  install()
  local folder = spec.path(TREE) .. "/share/doc/moonglade/"
  local pages = { "README.md" }
  for _, name in ipairs(system.list(folder .. "docs")) do pages[#pages + 1] = name:find "%.md$" and "docs/" .. name end
  assert(#pages > 1)
  for _, page in ipairs(pages) do
    for _, link in ipairs(markdown.parse(spec.read(folder .. page)).links) do
      local path = folder .. page:gsub("[^/]*$", "") .. link.target:match "^[^#]*"
      assert(link.target:find "^%l+:" or system.stat(path), page .. ": " .. link.target)
    end
  end
end)
