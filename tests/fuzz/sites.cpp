// A site's file, which may come from a colleague.

#include "core/site/site_file.h"
#include "device/providers/providers.h"
#include "tests/fuzz/target.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

namespace arcscope::fuzz {

namespace {

void feedSite(ByteView input)
{
    std::optional<site::Site> read;
    mayRefuse([&] { read = site::parseSite(toByteArray(input)); });
    if (!read)
        return;
    expect(!read->messages.contains('/'), "a site names no file outside its folder");
    mayRefuse([&] { providers::optionsFrom(read->connection); });
    const QByteArray saved = toToml(*read);
    expect(toToml(site::parseSite(saved)) == saved, "a site reads back");
}

QByteArrayList siteSeeds()
{
    return {test::readFile(test::sourcePath("tests/samples/site/site.toml")),
            "Name = Plant; \n[[Node]]\nID = 0x2A\nname = 'a \"b\" \\'\n[baseline]\nnodes = [1, 2]"};
}

} // namespace

ARCSCOPE_FUZZ_TARGET("sites", feedSite, siteSeeds)

} // namespace arcscope::fuzz
