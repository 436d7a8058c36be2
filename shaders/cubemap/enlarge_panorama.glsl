// A small panorama made larger without facets: a cubic B-spline from four bilinear taps.
#include "../common/spline.glsl"

in vec2 uv;
out vec4 color;
uniform sampler2D panorama;

void main() {
    vec2 size = vec2(textureSize(panorama, 0)), at = uv * size - 0.5;
    vec4 x = spline_weights(fract(at.x)), y = spline_weights(fract(at.y));
    vec2 share = vec2(x[2] + x[3], y[2] + y[3]); // of the later pair of texels
    vec2 low = (floor(at) + 0.5 - vec2(x[0], y[0]) / (1.0 - share)) / size;
    vec2 high = (floor(at) + 1.5 + vec2(x[3], y[3]) / share) / size;
    color = mix(mix(textureLod(panorama, low, 0.0), textureLod(panorama, vec2(high.x, low.y), 0.0), share.x),
                mix(textureLod(panorama, vec2(low.x, high.y), 0.0), textureLod(panorama, high, 0.0), share.x), share.y);
}
