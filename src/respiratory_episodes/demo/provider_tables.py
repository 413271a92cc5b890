"""The provider directory, and the planted truth that scores should recover."""

import numpy as np

from respiratory_episodes.demo.inpatient_care import DRG_BASE_RATE
from respiratory_episodes.demo.payment import PRICE_LEVELS
from respiratory_episodes.demo.providers import PHARMACIES, PLANTED_KINDS, Network
from respiratory_episodes.demo.rows import Array, Rows, numbered, stack


def provider_directory(network: Network) -> dict[str, Array]:
    names = numbered("Demo Pharmacy ", np.arange(len(PHARMACIES)) + 1, 2)
    pharmacies = Rows({"npi": PHARMACIES, "name": names}).assign(
        kind="pharmacy", provider_type="", specialty="", state="OH", efficiency=1.0
    )
    others = Rows({column: network[column] for column in pharmacies.columns}).where(network["npi"] != "")
    providers = stack([others, pharmacies])
    is_drg_paid = np.isin(providers["kind"], ["hospital", "out_of_state_hospital"])
    medicaid_rate = DRG_BASE_RATE * PRICE_LEVELS["medicaid"] * providers["efficiency"]
    return {
        "provider_id": providers["npi"],
        "provider_name": providers["name"],
        "provider_type": providers["provider_type"],
        "specialty_code": providers["specialty"],
        "address_1": np.strings.add(numbered("", np.arange(len(providers)) + 1, 1), " Demo Street"),
        "address_2": np.full(len(providers), ""),
        "city": np.full(len(providers), "Demo City"),
        "state": providers["state"],
        "zip_code": np.full(len(providers), "00000"),
        "drg_base_rate": np.where(is_drg_paid, medicaid_rate, np.nan),
    }


def planted_efficiency(network: Network) -> dict[str, Array]:
    providers = network.providers.where(np.isin(network["kind"], PLANTED_KINDS))
    is_practice = providers["kind"] == "practice"
    return {
        "provider_kind": np.where(is_practice, "tin", "hospital"),
        "provider_id": np.where(is_practice, providers["tin"], providers["npi"]),
        "efficiency": providers["efficiency"],
    }


def planted_causes(network: Network) -> dict[str, Array]:
    practices = network.providers.where(network["kind"] == "practice")
    return {"tin": practices["tin"], "cause": practices["cause"]}
