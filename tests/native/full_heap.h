/* Part of safety.c: asks for states or instances until the FMU refuses one, and then goes on with those that it has. */
enum { MOST_ADDED = 200000, STEPS_BEFORE = 50, STEPS_AFTER = 150 };

static void *add_state(Unit *unit) {
    void *state = NULL;
    expects_errors = 1;
    return unit->fmi.fmi2GetFMUstate(unit->instance, &state) ? NULL : state;
}

static void *add_instance(Unit *unit) {
    const Fmi *fmi = &unit->fmi;
    expects_errors = 1;
    void *instance = fmi->fmi2Instantiate("added", FMI_CO_SIMULATION, unit->guid, unit->uri, &callbacks, 0, 0);
    if (instance && (fmi->fmi2EnterInitializationMode(instance) || fmi->fmi2ExitInitializationMode(instance))) {
        fmi->fmi2FreeInstance(instance);
        return NULL;
    }
    return instance;
}

static long long run_on(Unit *unit) {
    for (long count = STEPS_BEFORE; count < STEPS_BEFORE + STEPS_AFTER; count++) step(unit, count, 1);
    return bits(unit->result);
}

/* How many were added, how many messages spoke of memory, and the force at the end of a run: while there was room, and then with the
 * heap full from the live instance and from a state. */
static void fill_heap(Unit *unit, void *(*add)(Unit *)) {
    static void *added[MOST_ADDED];
    const Fmi *fmi = &unit->fmi;
    void *early = NULL;
    long count = 0;
    start(unit);
    for (long done = 0; done < STEPS_BEFORE; done++) step(unit, done, 1);
    CHECK(!fmi->fmi2GetFMUstate(unit->instance, &early));
    long long with_room = run_on(unit);
    CHECK(!fmi->fmi2SetFMUstate(unit->instance, early));

    memory_errors = 0;
    while ((added[count] = add(unit))) CHECK(++count < MOST_ADDED);
    expects_errors = 0;
    printf("%ld %d %lld %lld ", count, memory_errors, with_room, run_on(unit));
    CHECK(!fmi->fmi2SetFMUstate(unit->instance, add == add_state ? added[count - 1] : early));
    printf("%lld ", run_on(unit));
    CHECK(!fmi->fmi2GetFMUstate(unit->instance, &early));

    /* What is freed makes room again. */
    while (count--) {
        if (add == add_state) CHECK(!fmi->fmi2FreeFMUstate(unit->instance, &added[count]));
        else fmi->fmi2FreeInstance(added[count]);
    }
    CHECK(add(unit));
    finish(unit);
}
