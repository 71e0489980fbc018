"""The peer: k of n in tuned NumPy, with every part drawn in every trial, on one thread.

Usage: numpy_peer.py MODEL K N RELIABILITY TRIALS [PARAMETER]
Prints the estimated probability of failure and the trials per second, start-up excluded.
"""

import sys
import time

import numpy as np
from scipy.special import ndtr, ndtri

CACHE_SIZED = 1 << 18


def independent(rng, reliability, shape):
    draws = np.empty(shape, np.float32)
    return lambda: rng.random(out=draws, dtype=np.float32) < reliability


def sharing(rng, shape, failure):
    """Each trial draws one failure probability, against which all of its parts are drawn."""
    draws = np.empty(shape, np.float32)
    return lambda: rng.random(out=draws, dtype=np.float32) >= failure(shape[1])


def correlation(rng, reliability, shape, rho):
    shift = np.float32(ndtri(1 - reliability) / np.sqrt(1 - rho))
    slope = np.float32(np.sqrt(rho / (1 - rho)))
    return sharing(rng, shape, lambda n: ndtr(shift - slope * rng.standard_normal(n, np.float32)))


def evidence(rng, reliability, shape, trials):
    a, b = (1 - reliability) * trials, reliability * trials
    return sharing(rng, shape, lambda n: rng.beta(a, b, n).astype(np.float32))


def error_factor(rng, reliability, shape, factor):
    sigma = np.float32(np.log(factor) / ndtri(0.95))
    mu = np.float32(np.log(1 - reliability) - sigma**2 / 2)
    return sharing(rng, shape, lambda n: np.exp(mu + sigma * rng.standard_normal(n, np.float32)))


def main(model, k, n, reliability, trials, *parameters):
    k, n = int(k), int(n)
    width = max(1024, CACHE_SIZED // n)
    rounds = -(-int(float(trials)) // width)
    rng = np.random.default_rng(1)
    working = globals()[model](rng, float(reliability), (n, width), *map(float, parameters))
    counter = np.min_scalar_type(n)
    began = time.perf_counter()
    failed = sum(np.count_nonzero(working().sum(axis=0, dtype=counter) < k) for _ in range(rounds))
    print(failed / (rounds * width), rounds * width / (time.perf_counter() - began))


if __name__ == "__main__":
    main(*sys.argv[1:])
