import re


def test_every_setting_is_in_the_manual(pytestconfig):
    def named_in(*patterns):
        files = (file for pattern in patterns for file in pytestconfig.rootpath.glob(pattern))
        return set(re.findall(r"DESIGNSITE_[A-Z_]+", "".join(f.read_text("utf-8") for f in files)))

    assert named_in("designsite/*.py") == named_in("docs/running.md", "docs/performance.md")
