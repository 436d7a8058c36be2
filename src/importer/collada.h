// What Assimp gets wrong or leaves undone in Collada.
#pragma once

#include "importer/source.h"

// The document with a plain grey material for the faces that name none. Assimp gives them another's.
Source collada_add_plain_material(Source document);

// Moves the vertices of skinned meshes to where their joints put them.
void collada_pose_skins(const struct aiScene *scene);
