import numpy as np
import pytest
from dtm_uncertainty.core.gridding.comparison import TEST_BLOCKS, paired_p_value
from dtm_uncertainty.core.gridding.sites import Sites
from dtm_uncertainty.core.gridding.validation import spatial_blocks
from scipy import stats
from scipy.spatial.distance import cdist


def test_with_a_block_for_each_point_it_is_the_paired_t_test():
    first, second = np.random.default_rng(1).normal(size=(2, 25))
    assert paired_p_value(first, second, np.arange(25)) == pytest.approx(
        stats.ttest_rel(first**2, second**2).pvalue
    )


def test_equal_methods_with_correlated_errors_seldom_differ_and_unequal_ones_do():
    random = np.random.default_rng(1)
    sites = Sites(*random.uniform(size=(2, 900)))
    root = np.linalg.cholesky(np.exp(-cdist(sites.xy, sites.xy) / 0.04))
    pairs = random.normal(size=(3000, 2, 900)) @ root.T

    def share_found(blocks, factor=1):
        return np.mean([paired_p_value(first, factor * second, blocks) < 0.05 for first, second in pairs])

    assert share_found(spatial_blocks(sites, TEST_BLOCKS)) < 0.1
    assert share_found(np.arange(900)) > 0.2
    assert share_found(spatial_blocks(sites, TEST_BLOCKS), 1.3) > 0.9
