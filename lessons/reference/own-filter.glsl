// A plain PCSS: search for blockers, then filter over the penumbra that they make.

#ifndef NUM_SAMPLES
#define NUM_SAMPLES 32
#endif

// Point i of a spiral that fills a disk of radius 1 evenly.
vec2 spiralPoint(int i, float turn) {
    float angle = turn * 6.2831853 + float(i) * 3.8832221;
    return sqrt((float(i) + 0.5) / float(NUM_SAMPLES)) * vec2(cos(angle), sin(angle));
}

Shade filterShadow(Receiver receiver, float turn) {
    float searchRadius = receiver.spread * max(receiver.depth - receiver.nearest, 0.0);
    float sum = 0.0, count = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        vec3 tap = planeTap(receiver, spiralPoint(i, turn) * searchRadius);
        float depth = depthTap(receiver, tap.xy);
        if (depth < tap.z) {
            sum += depth;
            count += 1.0;
        }
    }
    if (count == 0.0) return Shade(0.0, 0.0);

    float radius = receiver.spread * (receiver.depth - sum / count);
    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        blocked += compareTap(receiver, planeTap(receiver, spiralPoint(i, turn) * radius));
    }
    return Shade(blocked / float(NUM_SAMPLES), radius * receiver.width);
}
