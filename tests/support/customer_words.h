// The customer's report shows the incidents, and the summary and action of each finding about the network.
// These must name no chip bit, file, filter or option, and must not say how to use Arcscope.
#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTest>

namespace arcscope::test {

// Fails the test if one of the texts breaks that rule.
inline void verifyFitForCustomer(const QStringList& texts)
{
    static const QRegularExpression unfit(
        R"(\b(RCVACT|TOKEN|TXEN|RECON|NAK|ET\d)\b|\.(pcap|pcapng|toml)\b|==|\s--?[a-z]|)"
        R"((?i:\b(arcscope|adapter|analyzer|chip|register|probe|mode|view|map|marker|threshold|trace|)"
        R"(capture|filter|description|record again)s?\b))");
    QCOMPARE(texts.filter(unfit), QStringList());
}

// The same for the output of diagnose --json.
inline void verifyFitForCustomer(const QJsonObject& diagnosis)
{
    const QStringList aboutMeasurement{"adapter-fault", "adapter-edit", "capture-loss"};
    QStringList texts;
    for (const auto& incident : diagnosis["incidents"].toArray())
        texts << incident.toObject()["text"].toString();
    for (const auto& each : diagnosis["findings"].toArray()) {
        const QJsonObject finding = each.toObject();
        if (!aboutMeasurement.contains(finding["code"].toString()))
            texts << finding["summary"].toString() << finding["action"].toString();
    }
    verifyFitForCustomer(texts);
}

} // namespace arcscope::test
