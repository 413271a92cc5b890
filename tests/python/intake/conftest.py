"""One build for every topic. Each adds its own people, and its own data_source where a habit is judged by source."""

from importlib import import_module

import pytest
from support.build import build
from support.files import write_tables

TOPICS = ["versions", "amounts", "placeholders_and_forms", "payers_and_enrolment", "providers"]


@pytest.fixture(scope="session")
def intake(tmp_path_factory):
    root = tmp_path_factory.mktemp("intake")
    for topic in TOPICS:
        import_module(f"intake.test_{topic}").write_files(root / "input")
    words = [("payer_type", "LOB 7", "medicare"), ("claim_status", "OK", "paid"), ("blank", "vacant", "")]
    config_dir = write_tables(
        root / "config",
        input_vocabulary=[dict(zip(["vocabulary", "word", "meaning"], row, strict=True)) for row in words],
        ndc_products=[{"ingredients": "ALBUTEROL", "route": "inhaled", "product_codes": "777770123|777771234"}],
    )
    return build(root, input_dir=root / "input", config_dir=config_dir, measures=["mips"], max_rejected_share=1)
