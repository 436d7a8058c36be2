#include "importer/collada.h"

#include "base/memory.h"

#include <assimp/cimport.h>
#include <assimp/commonMetaData.h>
#include <assimp/material.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

// Assimp looks a missing name up as "", and falls back to the first in the order of ids. This material is
// both. A power of 30 is a roughness of 0.5.
static const char PLAIN_MATERIAL[] =
    "<library_effects><effect id='moonglade-plain'><profile_COMMON><technique><phong>"
    "<diffuse><color>0.6 0.6 0.6 1</color></diffuse><shininess><float>30</float></shininess>"
    "</phong></technique></profile_COMMON></effect></library_effects>"
    "<library_materials><material id='' name='" AI_DEFAULT_MATERIAL_NAME "'>"
    "<instance_effect url='#moonglade-plain'/></material></library_materials>";

Source collada_add_plain_material(Source document) {
    static const char closing[] = "</COLLADA";
    const char *end = memmem(document.bytes, document.size, closing, strlen(closing));
    if (!end)
        return document;
    size_t head = (size_t)(end - document.bytes), added = sizeof PLAIN_MATERIAL - 1;
    char *bytes = allocate(document.size + added, 1);
    memcpy(bytes, document.bytes, head);
    memcpy(bytes + head, PLAIN_MATERIAL, added);
    memcpy(bytes + head + added, end, document.size - head);
    return (Source){bytes, document.size + added};
}

// What the joints make of one vertex: sums, by their weights.
typedef struct {
    struct aiVector3D position, normal;
    float weight;
} Posed;

static const struct aiNode *node_named(const struct aiNode *node, const char *name) {
    const struct aiNode *found = strcmp(node->mName.data, name) == 0 ? node : NULL;
    for (unsigned i = 0; !found && i < node->mNumChildren; i++)
        found = node_named(node->mChildren[i], name);
    return found;
}

static struct aiMatrix4x4 to_world(const struct aiNode *node) {
    if (!node->mParent)
        return node->mTransformation;
    struct aiMatrix4x4 matrix = to_world(node->mParent);
    aiMultiplyMatrix4(&matrix, &node->mTransformation);
    return matrix;
}

static void add_share(struct aiVector3D *sum, struct aiVector3D vector, float weight) {
    aiVector3Scale(&vector, weight);
    aiVector3Add(sum, &vector);
}

static void add_bone(Posed *posed, const struct aiMesh *mesh, const struct aiBone *bone,
                     const struct aiMatrix4x4 *matrix) {
    struct aiMatrix3x3 for_normals;
    aiMatrix3FromMatrix4(&for_normals, matrix);
    aiMatrix3Inverse(&for_normals);
    aiTransposeMatrix3(&for_normals);
    for (unsigned i = 0; i < bone->mNumWeights; i++) {
        struct aiVertexWeight share = bone->mWeights[i];
        if (share.mVertexId >= mesh->mNumVertices)
            continue;
        Posed *vertex = &posed[share.mVertexId];
        struct aiVector3D position = mesh->mVertices[share.mVertexId];
        struct aiVector3D normal = mesh->mNormals ? mesh->mNormals[share.mVertexId] : (struct aiVector3D){0};
        aiTransformVecByMatrix4(&position, matrix);
        aiTransformVecByMatrix3(&normal, &for_normals);
        add_share(&vertex->position, position, share.mWeight);
        add_share(&vertex->normal, normal, share.mWeight);
        vertex->weight += share.mWeight;
    }
}

// The result is in the space of the node that holds the mesh. A vertex that no joint moves stays.
static void pose_mesh(const struct aiScene *scene, const struct aiNode *holder, struct aiMesh *mesh) {
    // Blender, against the specification, counts on that node to move the mesh as well.
    bool holder_moves = metadata_holds(scene, AI_METADATA_SOURCE_GENERATOR, "Blender");
    struct aiMatrix4x4 to_holder = to_world(holder_moves ? scene->mRootNode : holder);
    aiMatrix4Inverse(&to_holder);
    Posed *posed = allocate(mesh->mNumVertices, sizeof *posed);
    for (unsigned i = 0; i < mesh->mNumBones && isfinite(to_holder.a1); i++) {
        const struct aiNode *joint = node_named(scene->mRootNode, mesh->mBones[i]->mName.data);
        if (!joint)
            continue;
        struct aiMatrix4x4 matrix = to_holder, placed = to_world(joint);
        aiMultiplyMatrix4(&matrix, &placed);
        aiMultiplyMatrix4(&matrix, &mesh->mBones[i]->mOffsetMatrix);
        add_bone(posed, mesh, mesh->mBones[i], &matrix);
    }
    for (unsigned i = 0; i < mesh->mNumVertices; i++) {
        if (posed[i].weight <= 0)
            continue;
        aiVector3DivideByScalar(&posed[i].position, posed[i].weight);
        aiVector3NormalizeSafe(&posed[i].normal);
        mesh->mVertices[i] = posed[i].position;
        if (mesh->mNormals)
            mesh->mNormals[i] = posed[i].normal;
    }
    free(posed);
    mesh->mNumBones = 0; // so that another instance does not pose it again
}

static void pose_node(const struct aiScene *scene, const struct aiNode *node) {
    for (unsigned i = 0; i < node->mNumMeshes; i++)
        if (node->mMeshes[i] < scene->mNumMeshes && scene->mMeshes[node->mMeshes[i]]->mNumBones > 0)
            pose_mesh(scene, node, scene->mMeshes[node->mMeshes[i]]);
    for (unsigned i = 0; i < node->mNumChildren; i++)
        pose_node(scene, node->mChildren[i]);
}

// A skinned mesh is placed by its joints alone, and may have any size and place without them.
void collada_pose_skins(const struct aiScene *scene) {
    pose_node(scene, scene->mRootNode);
}
