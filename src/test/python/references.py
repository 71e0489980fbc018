#!/usr/bin/env python3
"""Writes the tests' reference tables from the definitions in docs/, with none of kofn's code.

It needs mpmath (Debian's python3-mpmath). Each row holds a test's inputs and then the right values.
"""
from collections import defaultdict
from itertools import combinations, product
from pathlib import Path

from mpmath import binomial, erfinv, exp, expm, findroot, fprod, fsum, inf, log, loggamma
from mpmath import linspace, lu_solve, matrix, mp, mpf, ncdf, npdf, nstr, quad, sqrt

mp.dps = 30
TABLES = Path(__file__).resolve().parents[1] / "resources" / "references"


def write(name, heading, rows):
    lines = ["# Written by src/test/python/references.py", "# " + heading]
    for row in rows:
        lines.append(" | ".join(nstr(c, 14) if isinstance(c, mpf) else str(c) for c in row))
    (TABLES / name).write_text("\n".join(lines) + "\n")


def normal_quantile(p):
    return sqrt(2) * erfinv(2 * p - 1)


class System:
    """Each part's probability of failure, and whether the system fails for a set of failed parts."""

    def __init__(self, failures, fails):
        self.q = [mpf(q) for q in failures]
        self.parts = range(len(failures))
        self.fails = fails

    def under_events(self, events):
        """Events are independent, and each has a chance and the parts that it fails."""
        law = {frozenset(): mpf(1)}
        for chance, struck in events:
            after = defaultdict(mpf)
            for failed, mass in law.items():
                after[failed] += mass * (1 - chance)
                after[failed.union(struck)] += mass * chance
            law = after
        return fsum(mass for failed, mass in law.items() if self.fails(failed))

    def independent(self, failures):
        return self.under_events((q, [part]) for part, q in enumerate(failures))


def k_of_n(k, failures):
    return System(failures, lambda failed: len(failures) - len(failed) < k)


GYRO_PAIRS = [(0, 1), (2, 3), (4, 5), (6, 7)]
SYSTEMS = {
    "helicopters": k_of_n(6, ["0.2"] * 8),
    "displays": k_of_n(3, ["0.1"] * 4),
    "triplex": k_of_n(2, ["0.001"] * 3),
    "unequal": k_of_n(2, ["0.3", "0.2", "0.25", "0.1"]),
    "gyros": System(["0.4745"] * 8, lambda failed: sum(map(failed.issuperset, GYRO_PAIRS)) > 2),
}


def shock(system, chance, fails, extra=False):
    own = [q if extra else 1 - (1 - q) / (1 - mpf(chance) * fails) for q in system.q]
    struck = [1 - (1 - q) * (1 - fails) for q in own]
    return (1 - chance) * system.independent(own) + chance * system.independent(struck)


def share_of(q, share, split):
    return 1 - (1 - q) ** share if split == "hazard" else q * share


def beta(system, beta, split="hazard", within=None):
    events = []
    for group in GYRO_PAIRS if within else [system.parts]:
        common = share_of(min(system.q[part] for part in group), beta, split)
        events.append((common, group))
        for part in group:
            q = system.q[part]
            own = 1 - (1 - q) / (1 - common) if split == "hazard" else q - common
            events.append((own, [part]))
    return system.under_events(events)


def by_subsets(system, shares, split):
    """The k-th share is that of all the subsets of k members which hold a given member."""
    return system.under_events(
        (share_of(system.q[0], share / binomial(len(system.q) - 1, k - 1), split), subset)
        for k, share in enumerate(shares, 1)
        for subset in combinations(system.parts, k)
    )


def mgl(system, factors, split="hazard"):
    rho = [1, *factors, 0]
    return by_subsets(system, [fprod(rho[:k]) * (1 - rho[k]) for k in range(1, len(rho))], split)


def alpha(system, factors, split="hazard", testing=None):
    weights = factors if testing == "staggered" else [k * a for k, a in enumerate(factors, 1)]
    return by_subsets(system, [weight / fsum(weights) for weight in weights], split)


def correlated(system, correlation):
    if correlation == 1:
        # One uniform draw fails every part whose q lies above it.
        return max(q for q in system.q if system.fails({p for p in system.parts if system.q[p] >= q}))
    edges = [normal_quantile(q) for q in system.q]

    def given(z):
        shift, spread = sqrt(correlation) * z, sqrt(1 - mpf(correlation))
        return npdf(z) * system.independent([ncdf((edge - shift) / spread) for edge in edges])

    return quad(given, [-12, -4, 0, 4, 12], method="gauss-legendre")


def uncertain(system, evidence=None, error_factor=None):
    mean = system.q[0]

    def given(q):
        return system.independent([min(q, 1)] * len(system.q))

    if evidence:
        a, b = mean * evidence, (1 - mean) * evidence
        return quad(lambda q: given(q) * beta_density(q, a, b), [0, 1], method="gauss-legendre")
    sigma = log(error_factor) / normal_quantile(mpf("0.95"))
    mu = log(mean) - sigma**2 / 2
    return quad(lambda z: npdf(z) * given(exp(mu + sigma * z)), [-inf, 0, -mu / sigma, inf])


def counts(system, counts):
    sets = (set(failed) for j in range(len(counts)) for failed in combinations(system.parts, j))
    fatal = filter(system.fails, sets)
    return fsum(counts[len(s)] / binomial(len(system.q), len(s)) for s in fatal) / fsum(counts)


def as_yaml(model, settings):
    keys = (f"{key}: {str(value).lower()}" for key, value in settings.items())
    return ", ".join([model, *keys])


def dependence():
    greek, alphas = [0.1, 0.3, 0.5], [0.95, 0.03, 0.015, 0.005]
    for name, model, settings in [
        ("helicopters", shock, dict(chance=0.1, fails=0.6, extra=True)),
        ("helicopters", shock, dict(chance=0.1, fails=0.6)),
        ("helicopters", beta, dict(beta=0.1)),
        ("helicopters", beta, dict(beta=0.1, split="probability")),
        ("helicopters", beta, dict(beta=1)),
        ("displays", beta, dict(beta=0.1)),
        ("gyros", beta, dict(beta=0.3, within="gyro")),
        ("gyros", beta, dict(beta=0.3)),
        ("triplex", beta, dict(beta=0.05)),
        ("unequal", beta, dict(beta=0.2)),
        ("helicopters", correlated, dict(correlation=0.3)),
        ("helicopters", uncertain, dict(evidence=20)),
        ("displays", mgl, dict(factors=greek)),
        ("displays", mgl, dict(factors=greek, split="probability")),
        ("displays", alpha, dict(factors=alphas)),
        ("displays", alpha, dict(factors=alphas, testing="staggered")),
        ("displays", alpha, dict(factors=alphas, split="probability")),
        ("triplex", uncertain, dict(error_factor=3)),
        ("triplex", correlated, dict(correlation=0.5)),
        ("unequal", correlated, dict(correlation=0.4)),
        ("unequal", correlated, dict(correlation=1)),
        ("helicopters", counts, dict(counts=[40, 20, 15, 10, 5, 4, 3, 2, 1])),
        ("triplex", counts, dict(counts=[0.9985, 0, 0.0015, 0])),
    ]:
        yield name, as_yaml(model.__name__, settings), model(SYSTEMS[name], **settings)


def generator(arrows):
    """The generator of a chain whose state is the number of failed parts, out of three."""
    rates = matrix(4, 4)
    for (start, end), rate in arrows.items():
        rates[start, end] += rate
        rates[start, start] -= rate
    return rates


def down_at(time, arrows):
    weights = expm(generator(arrows) * time)
    return weights[0, 2] + weights[0, 3]


def mean_life(arrows):
    return lu_solve(-generator(arrows)[:2, :2], matrix([1, 1]))[0]


def two_of_three(q):
    return 3 * q**2 - 2 * q**3


RATE, REPAIR = mpf(1) / 1000, mpf(1) / 50
MORTAL, MENDED = "mttf: 1000", "mttf: 1000, mttr: 50"


def loaded(exponent):
    return {(0, 1): 3 * RATE, (1, 2): 2 * RATE * mpf(1.5) ** exponent}


def spared(dormant, switch):
    return {(0, 1): (2 * switch + dormant) * RATE, (0, 2): 2 * (1 - switch) * RATE, (1, 2): 2 * RATE}


def repaired(crews):
    failures = {(down, down + 1): (3 - down) * RATE for down in range(3)}
    return failures | {(down, down - 1): min(down, crews) * REPAIR for down in range(1, 4)}


def over_time():
    mission, moment, ever = "time: 500", "time: 40, measure: availability", "measure: availability"
    settled = 10**6  # Twenty thousand mean repair times.
    worn = 1 - exp(-((mpf(500) / 2000) ** 1.5))
    yield "weibull: {shape: 1.5, scale: 2000}", mission, "", two_of_three(worn)
    yield "lognormal: {mu: 0, sigma: 2}", "time: 1", "", two_of_three(ncdf(log(1) / 2))
    yield MORTAL, mission, "", down_at(500, loaded(0))
    yield MORTAL, mission, "load_sharing, exponent: 1", down_at(500, loaded(1))
    yield "failure_rate: 0.001", mission, "load_sharing, exponent: 2", down_at(500, loaded(2))
    yield MORTAL, mission, "standby, active: 2", down_at(500, spared(0, 1))
    warm = "standby, active: 2, dormant: 0.2, switch: 0.95"
    yield MORTAL, mission, warm, down_at(500, spared(mpf("0.2"), mpf("0.95")))
    yield MENDED, mission, "", down_at(500, loaded(0) | {(1, 0): REPAIR})
    yield MENDED, moment, "", down_at(40, repaired(3))
    yield MENDED, moment, "crews, crews: 3", down_at(40, repaired(3))
    yield MENDED, ever, "", down_at(settled, repaired(3))
    yield MENDED, ever, "crews, crews: 1", down_at(settled, repaired(1))


def mean_lives():
    yield MORTAL, "", mean_life(loaded(0))
    yield MENDED, "", mean_life(loaded(0) | {(1, 0): REPAIR})
    yield MORTAL, "standby, active: 2", mean_life(spared(0, 1))
    yield "weibull: {shape: 2, scale: 1}", "", quad(lambda t: two_of_three(exp(-t * t)), [0, inf])


def beta_density(x, a, b):
    scale = loggamma(a + b) - loggamma(a) - loggamma(b)
    return exp(scale + (a - 1) * log(x) + (b - 1) * log(1 - x))


def beta_quantile(p, a, b):
    """By quadrature about the mean, since the usual series stalls at billions of trials."""
    mean = mpf(a) / (a + b)
    deviation = sqrt(mean * (1 - mean) / (a + b + 1))
    low, high = max(0, mean - 30 * deviation), min(1, mean + 30 * deviation)

    def excess(z):
        return quad(lambda x: beta_density(x, a, b), [low, mean + z * deviation]) - p

    reach = (max(-4, (low - mean) / deviation * 0.999), min(4, (high - mean) / deviation * 0.999))
    return mean + deviation * findroot(excess, reach, solver="bisect", maxsteps=60, verify=False)


def interval(method, x, n):
    tail = mpf("0.025")
    z = normal_quantile(1 - tail)
    if method == "CLOPPER_PEARSON":
        low = beta_quantile(tail, x, n - x + 1) if x > 0 else mpf(0)
        return low, beta_quantile(1 - tail, x + 1, n - x) if x < n else mpf(1)
    if method == "JEFFREYS":
        return [beta_quantile(p, x + 0.5, n - x + 0.5) for p in (tail, 1 - tail)]
    added = 0 if method == "WALD" else z * z
    centre = (x + added / 2) / mpf(n + added)
    half = z * sqrt(centre * (1 - centre) / (n + added))
    if method == "WILSON":
        half = z * sqrt(mpf(x) * (n - x) / n + added / 4) / (n + added)
    return max(mpf(0), centre - half), min(mpf(1), centre + half)


def intervals():
    exact = [(3, 20), (0, 10**6), (2030012, 10**7), (1015411200, 5 * 10**9), (0, 10**12), (20, 20)]
    others = product(["WILSON", "JEFFREYS", "AGRESTI_COULL", "WALD"], [(3, 20), (17, 20)])
    for method, (x, n) in [*product(["CLOPPER_PEARSON"], exact), *others]:
        yield method, x, n, *interval(method, x, n)


def beta_tails():
    """Shapes past the point where kofn turns to the normal distribution, and one before it."""
    for a, b, x in [(2 * 10**10, 8 * 10**10, "0.199997"), (9 * 10**10, 3 * 10**10, "0.750004"),
                    (2 * 10**10, 10**14, "0.000199964"), (3, 5, "0.2")]:
        mean = mpf(a) / (a + b)
        low = max(0, mean - 30 * sqrt(mean * (1 - mean) / (a + b)))
        below = quad(lambda t: beta_density(t, a, b), linspace(low, mpf(x), 8))
        yield a, b, x, below, 1 - below


if __name__ == "__main__":
    TABLES.mkdir(exist_ok=True)
    write("dependence.csv", "system | model | probability of failure", dependence())
    write("time.csv", "part of two out of three | question | model | failure", over_time())
    write("mean-lives.csv", "part of two out of three | model | mean life", mean_lives())
    write("intervals.csv", "method | failures | trials | low | high, at 95%", intervals())
    write("beta-tails.csv", "a | b | x | probability below | above", beta_tails())
