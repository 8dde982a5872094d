/* Part of safety.c: a seeded sequence of calls in any order, with values from the usual to the absurd. */
static unsigned seed;

static unsigned below(unsigned limit) { return (unsigned)rand_r(&seed) % limit; }

static double any_value(double usual) {
    const double odd[] = {0, -1, 1, 1e-300, 1e-16, 1e-6, 1e6, 1e15, -1e15, 1e300, INFINITY, -INFINITY, NAN};
    const double factors[] = {0.1, 0.9, 0.999, 1.001, 1.1, 10, -1};
    return below(6) ? usual * factors[below(7)] + (usual == 0) * 0.5 * below(4) : odd[below(13)];
}

/* The unit's output is the number of its variables here. Returns how many steps succeeded. */
static long call_at_random(Unit *unit, unsigned first_seed) {
    const int wholes[] = {INT_MIN, -1, 0, 1, 1, 2, 2, 3, 4, 5, 40, INT_MAX};
    const Fmi *fmi = &unit->fmi;
    void *instance, *state = NULL, *other = NULL;
    long steps = 0;
    seed = first_seed;
    expects_errors = 1;
    CHECK(instance = fmi->fmi2Instantiate("100% #odd", FMI_CO_SIMULATION, unit->guid, unit->uri, &callbacks, 0, 1));
    for (int call = 0; call < 400; call++) {
        void *c = below(100) ? instance : NULL;
        unsigned any = below(unit->output + 2), input = below(15), *reference = below(50) ? &any : NULL;
        int whole = wholes[below(12)], order = (int)below(4);
        double value = 0, time = 0;
        size_t size = 0;
        const char *text = "%n";
        alarm(SECONDS_PER_CALL);
        switch (below(24)) {
        case 0:
            fmi->fmi2Reset(c);
            for (unsigned changes = below(12); changes--; any = below(unit->output)) {
                if (!fmi->fmi2GetReal(c, &any, 1, &value)) fmi->fmi2SetReal(c, &any, 1, &(double){any_value(value)});
                else fmi->fmi2SetInteger(c, &any, 1, &wholes[below(12)]), fmi->fmi2SetBoolean(c, &any, 1, &whole);
            }
            /* Falls through. */
        case 1: fmi->fmi2SetupExperiment(c, 1, any_value(1e-4), any_value(0), !below(8), any_value(100)); /* Falls through. */
        case 2: fmi->fmi2EnterInitializationMode(c); /* Falls through. */
        case 3: fmi->fmi2ExitInitializationMode(c); break;
        case 4: below(4) ? fmi->fmi2CancelStep(c) : fmi->fmi2Terminate(c); break;
        case 5: fmi->fmi2SetReal(c, reference, 1, &(double){any_value(1)}); break;
        case 6: fmi->fmi2SetInteger(c, reference, 1, &whole), fmi->fmi2SetString(c, reference, below(2), &text); break;
        case 7: fmi->fmi2GetInteger(c, reference, 1, below(9) ? &whole : NULL), fmi->fmi2GetStatus(c, whole, &order); break;
        case 8: fmi->fmi2SetRealInputDerivatives(c, &input, 1, &order, &(double){any_value(0)}); break;
        case 9: CHECK(fmi->fmi2GetRealOutputDerivatives(c, reference, 1, &order, &value) || isfinite(value)); break;
        case 10: fmi->fmi2GetFMUstate(c, &state); break;
        case 11: fmi->fmi2SetFMUstate(c, below(4) ? state : other), fmi->fmi2FreeFMUstate(c, &other); break;
        case 12:
            if (!fmi->fmi2SerializedFMUstateSize(c, state, &size)) {
                char *bytes = malloc(size);
                fmi->fmi2SerializeFMUstate(c, state, bytes, size - !below(8));
                bytes[below((unsigned)size)] ^= (char)below(2);
                fmi->fmi2DeSerializeFMUstate(c, bytes, below(4) ? size : below((unsigned)size), &other);
                free(bytes);
            }
            break;
        case 13:
        case 14:
            if (!fmi->fmi2GetReal(c, &input, 1, &value)) fmi->fmi2SetReal(c, &input, 1, &(double){any_value(value)});
            break;
        case 15:
        case 16:
        case 17: CHECK(fmi->fmi2GetReal(c, reference, 1, &value) || isfinite(value)); break;
        default:
            fmi->fmi2GetRealStatus(c, 2, &time);
            if (!fmi->fmi2DoStep(c, below(30) ? time : any_value(time), any_value(0.05), 1)) {
                for (unsigned variable = 15; variable < 60; variable++) CHECK(fmi->fmi2GetReal(c, &variable, 1, &value) || isfinite(value));
                steps++;
            }
        }
    }
    alarm(0);
    fmi->fmi2FreeInstance(instance);
    CHECK(fmi->fmi2Reset(instance) == FMI_ERROR);
    return steps;
}
