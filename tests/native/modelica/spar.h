/* Spar.Body and Spar.Moored of examples/openmodelica/Spar.mo. */
#include <math.h>

enum { FREEDOMS = 6, SURGE = 0, HEAVE = 2, PITCH = 4 };

#define MASS 8065438.0
#define GRAVITY 9.80665
#define ADDED_MASS 7.983e6
#define MASS_MOMENT (7466330 * -89.9155 + 249718 * 43.4 + 349390 * 90.0)
#define INERTIA (4229230000.0 + 7466330 * 89.9155 * 89.9155 + 249718 * 43.4 * 43.4 + 349390 * 90.0 * 90.0 + 3.802e10)
#define CROSS_MASS (MASS_MOMENT - 61.94 * ADDED_MASS)
#define TILT_STIFFNESS (-4999180000.0 - GRAVITY * MASS_MOMENT)
#define NET_BUOYANCY (80708100 - MASS * GRAVITY)
#define HUB_HEIGHT 90

static const double massMatrix[FREEDOMS][FREEDOMS] = {
    {MASS + ADDED_MASS, 0, 0, 0, CROSS_MASS, 0}, {0, MASS + ADDED_MASS, 0, -CROSS_MASS, 0, 0}, {0, 0, MASS + 2.503e5, 0, 0, 0},
    {0, -CROSS_MASS, 0, INERTIA, 0, 0},          {CROSS_MASS, 0, 0, 0, INERTIA, 0},            {0, 0, 0, 0, 0, 164230000}};
static const double stiffness[FREEDOMS] = {0, 0, 332941, TILT_STIFFNESS, TILT_STIFFNESS, 98340000};
static const double damping[FREEDOMS] = {1e5, 1e5, 1.3e5, 0, 0, 13e6};

typedef struct {
    double q[FREEDOMS], v[FREEDOMS];
} Motion;

typedef struct {
    Block mooring;
    Motion body;
    double thrust;
} Moored;

/* Overwrites the right side with the solution. Both matrices here are close to symmetric and definite, so it needs no pivoting. */
static void solve(const double given[FREEDOMS][FREEDOMS], double *right) {
    double matrix[FREEDOMS][FREEDOMS];
    memcpy(matrix, given, sizeof matrix);
    for (int pivot = 0; pivot < FREEDOMS; pivot++) {
        for (int row = 0; row < FREEDOMS; row++) {
            double factor = row == pivot ? 0 : matrix[row][pivot] / matrix[pivot][pivot];
            right[row] -= factor * right[pivot];
            for (int column = 0; column < FREEDOMS; column++) matrix[row][column] -= factor * matrix[pivot][column];
        }
    }
    for (int row = 0; row < FREEDOMS; row++) right[row] /= matrix[row][row];
}

static void connectMotion(Moored *model) {
    memcpy(&INPUT(&model->mooring, "platform_position[1]"), model->body.q, 3 * sizeof(double));
    memcpy(&INPUT(&model->mooring, "platform_angles[1]"), model->body.q + 3, 3 * sizeof(double));
    memcpy(&INPUT(&model->mooring, "platform_velocity[1]"), model->body.v, 3 * sizeof(double));
    memcpy(&INPUT(&model->mooring, "platform_angularVelocity[1]"), model->body.v + 3, 3 * sizeof(double));
}

static void netLoad(const Moored *model, const Motion *body, double time, double *load) {
    size_t force = OUTPUT_INDEX("platform_force[1]"), moment = OUTPUT_INDEX("platform_moment[1]");
    for (int i = 0; i < FREEDOMS; i++) {
        double fromLines = output(&model->mooring, i < 3 ? force + i : moment + i - 3, time);
        load[i] = fromLines - damping[i] * body->v[i] - stiffness[i] * body->q[i];
    }
    load[SURGE] += model->thrust;
    load[HEAVE] += NET_BUOYANCY;
    load[PITCH] += HUB_HEIGHT * model->thrust;
}

static Motion rateOf(const Moored *model, Motion body, double time) {
    Motion rate;
    memcpy(rate.q, body.v, sizeof rate.q);
    netLoad(model, &body, time, rate.v);
    solve(massMatrix, rate.v);
    return rate;
}

static Motion moved(Motion body, double elapsed, Motion rate) {
    for (int i = 0; i < FREEDOMS; i++) {
        body.q[i] += elapsed * rate.q[i];
        body.v[i] += elapsed * rate.v[i];
    }
    return body;
}

/* The event at a sample, and then a step of the classical Runge-Kutta method up to the next. */
static void stepMoored(Moored *model) {
    double time = nextSample(&model->mooring), h = model->mooring.step;
    connectMotion(model);
    sample(&model->mooring);
    Motion k1 = rateOf(model, model->body, time);
    Motion k2 = rateOf(model, moved(model->body, h / 2, k1), time + h / 2);
    Motion k3 = rateOf(model, moved(model->body, h / 2, k2), time + h / 2);
    Motion k4 = rateOf(model, moved(model->body, h, k3), time + h);
    model->body = moved(moved(moved(moved(model->body, h / 6, k1), h / 3, k2), h / 3, k3), h / 6, k4);
}

static void loadAtRest(Moored *model, double *load) {
    connectMotion(model);
    equilibrium(&model->mooring);
    netLoad(model, &model->body, model->mooring.t0, load);
}

/* Newton's method with differences as small as omc's. Gives the number of iterations, or -1 if it does not converge. */
static int findSteadyStart(Moored *model) {
    const double differenceShare = 6.7e-8, tolerance = 1e-8;
    for (int iteration = 1; iteration <= 20; iteration++) {
        double load[FREEDOMS], shifted[FREEDOMS], tangent[FREEDOMS][FREEDOMS], largest = 0;
        loadAtRest(model, load);
        for (int column = 0; column < FREEDOMS; column++) {
            double kept = model->body.q[column], difference = differenceShare * (fabs(kept) + 1);
            model->body.q[column] += difference;
            loadAtRest(model, shifted);
            model->body.q[column] = kept;
            for (int row = 0; row < FREEDOMS; row++) tangent[row][column] = (load[row] - shifted[row]) / difference;
        }
        solve(tangent, load);
        for (int i = 0; i < FREEDOMS; i++) {
            model->body.q[i] += load[i];
            largest = fmax(largest, fabs(load[i]));
        }
        if (largest < tolerance) return iteration;
    }
    return -1;
}
