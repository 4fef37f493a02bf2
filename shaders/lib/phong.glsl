// Phong's lighting, with the part that a shadow dims kept apart.
#include "lib/light.glsl"

in vec2 uv;
in vec3 normal;
in vec3 fromCamera;
in vec3 toLight;
in vec3 lightSpacePosition;
in vec4 lightSpaceClipCoord;

uniform sampler2D diffuseSampler;
uniform vec3 diffuseColor;
uniform float shininess;
uniform vec3 ambientFromAbove;
uniform vec3 ambientFromBelow;
uniform float mapSize;

struct Surface {
    vec3 normal;      // smooth, for shading
    vec3 faceNormal;  // the triangle's own, which is what the shadow map holds
    vec3 lightDir;
    vec3 direct;
    vec3 ambient;
    float pixelWidth;
};

// A chequer of one square a texel, which fades where it is finer than the screen.
vec3 texelGridTint() {
    vec2 onMap = lightSpaceClipCoord.xy / lightSpaceClipCoord.w * 0.5 + 0.5;
    vec2 texel = onMap * mapSize;
    float contrast = 1.0 - smoothstep(0.4, 1.0, length(fwidth(texel)));
    if (lightSpaceClipCoord.w <= 0.0 || onMap != clamp(onMap, 0.0, 1.0)) return vec3(1.0);
    float odd = mod(floor(texel.x) + floor(texel.y), 2.0);
    return mix(vec3(1.0), vec3(0.45, 0.55, 0.9), mix(0.5, odd, contrast));
}

Surface shadeSurface() {
    Surface surface;
    vec3 viewDir = normalize(fromCamera);

    // The steps to the next pixel right and up lie in the triangle, so their cross product
    // is its normal on the side that we see.
    surface.faceNormal = normalize(cross(normalize(dFdx(fromCamera)), normalize(dFdy(fromCamera))));
    if (isnan(surface.faceNormal.x)) surface.faceNormal = -viewDir;
    surface.normal = dot(normal, normal) > 1e-8 ? normalize(normal) : surface.faceNormal;
    if (dot(surface.normal, surface.faceNormal) < 0.0) surface.normal = -surface.normal;
    surface.lightDir = normalize(toLight);

    vec3 albedo = diffuseColor * texture(diffuseSampler, uv).rgb;
    if (SHOWN_VIEW == VIEW_TEXELS) albedo *= texelGridTint();

    float diffuse = max(dot(surface.normal, surface.lightDir), 0.0);
    float mirrored = max(dot(reflect(surface.lightDir, surface.normal), viewDir), 1e-6);
    float specular = pow(mirrored, shininess) * directionalLight.specularIntensity * sign(diffuse);
    vec3 light = directionalLight.color * directionalLight.intensity;
    surface.direct = (albedo * diffuse + specular) * light;
    surface.ambient = albedo * mix(ambientFromBelow, ambientFromAbove, surface.normal.y * 0.5 + 0.5);

    vec2 onMap = lightSpacePosition.xy;
    surface.pixelWidth = max(length(dFdx(onMap)), length(dFdy(onMap)));
    return surface;
}
