// Uses every name that the release's filter-files.md lists for a flat map.
#include "lib/receiver.glsl"
#include "lib/rotation.glsl"
#include "lib/spiral.glsl"
#include "lib/cone.glsl"
#include "lib/adaptive.glsl"

uniform float diskTightness;
uniform float pcfRadius;
uniform float lightSize;
uniform float frustum;
uniform float nearPlane;
uniform float farPlane;
uniform float lightDistance;
uniform int kernelRadius;
uniform bool hardwareCompare;
uniform sampler2DShadow shadowCompareSampler;

bool near(float one, float other) { return abs(one - other) <= 0.01 * abs(other) + 1e-5; }

// Each line holds two names to one another.
bool namesAgree(vec3 normal, vec3 lightDir) {
    float z = -lightSpacePosition.z;
    vec3 onMap = receiverOnMap();
    vec4 clip = lightVolume.projection * vec4(lightSpacePosition, 1.0);
    return near(clip.z / clip.w * 0.5 + 0.5, onMap.z)
        && near(lightSpaceClipCoord.x / lightSpaceClipCoord.w * 0.5 + 0.5, onMap.x)
        && near(axisDistanceAt(onMap.z), z) && near(storedDepthAt(z), onMap.z)
        && near(frustum, lightVolume.width)
        && near(nearPlane, lightVolume.near) && near(farPlane, lightVolume.far)
        && near(mapWidthHere(), lightVolume.perspective ? frustum * z / nearPlane : frustum)
        && near(mapTexelSize() * float(textureSize(shadowMapSampler, 0).x), 1.0)
        && near(getBias(normal, lightDir), texelBias()) && texelBias() > 0.0
        && near(length(receiverSlope()) * receiverNormal.z,
                length(receiverNormal.xy) * depthPerMapWidth())
        && near(-(lightVolume.rotation * directionalLight.direction).z, 1.0)
        && near(dot(lightDir, directionalLight.direction), -1.0)
        && directionalLight.color.r * directionalLight.intensity > 0.0
        && directionalLight.specularIntensity >= 0.0 && directionalLight.targetDistance > 0.0
        && lightVolume.nearestDepth <= 1.0 && inPixels(1.0) > 1.0 && lightDistance > 0.0
        && diskTightness > 0.0 && pcfRadius > 0.0 && lightSize > 0.0
        && kernelRadius + int(hardwareCompare) >= 0
        && NUM_SAMPLES == PANEL_SAMPLES && tapsFor(0.01) > 0 && near(2.0 * PI, PI2)
        && max(max(diskTurn(onMap.xy), rand_2to1(onMap.xy)),
               max(gradientNoise(gl_FragCoord.xy), tileNoise(ivec2(gl_FragCoord.xy)))) <= 1.0;
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver(normal, lightDir);
    Cone cone = findCone();
    poissonDiskSamples(receiver.uv);
    bool coneAgrees = near(cone.spread, coneSpread()) && near(coneRise(cone, cone.spread), 1.0)
        && inCone(0.5, 1.0) == 1.0 && !belowHorizon(cone, vec2(0.0)) && length(disk[0]) <= 1.0;
    showSearch(0.0, -1.0);
    showRadius(0.0);
    if (!coneAgrees || !namesAgree(normal, lightDir)) return 0.5;

    vec3 tap = planeTap(receiver, vec2(0.0));
    vec4 projected = vec4(2.0 * tap, 2.0);
    ivec2 texel = ivec2(clamp(tap.xy, 0.0, 0.9999) / mapTexelSize());
    vec4 stored = vec4(texture(shadowMapSampler, tap.xy).r, textureProj(shadowMapSampler, projected).r,
                       textureOffset(shadowMapSampler, tap.xy, ivec2(0)).r,
                       texelFetch(shadowMapSampler, texel, 0).r);
    float total = dot(vec4(lessThan(stored, tap.zzzz)), vec4(1.0)) + nearestTap(tap) + compareTap(tap);
    return showTap(tap.xy, step(3.5, total + 1.0 - texture(shadowCompareSampler, tap)));
}
