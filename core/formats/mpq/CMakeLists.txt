target_sources(coffer_core PRIVATE
    mpqarchive.cpp mpqarchive.h
    mpqattributes.cpp mpqattributes.h
    mpqblockmover.cpp mpqblockmover.h
    mpqblocktable.cpp mpqblocktable.h
    mpqcatalog.cpp mpqcatalog.h
    mpqchecksums.cpp mpqchecksums.h
    mpqcipher.cpp mpqcipher.h
    mpqdatawriter.cpp mpqdatawriter.h
    mpqdetails.cpp mpqdetails.h
    mpqdirectory.cpp mpqdirectory.h
    mpqeditor.cpp mpqeditor.h
    mpqeditplan.cpp mpqeditplan.h
    mpqeditreport.cpp mpqeditreport.h
    mpqentryoptions.cpp mpqentryoptions.h
    mpqfilereader.cpp mpqfilereader.h
    mpqgaps.h
    mpqhabits.cpp mpqhabits.h
    mpqheader.cpp mpqheader.h
    mpqhetbet.cpp mpqhetbet.h
    mpqhugesector.cpp mpqhugesector.h
    mpqkeys.cpp mpqkeys.h
    mpqlayout.h
    mpqlistfile.cpp mpqlistfile.h
    mpqlisting.cpp mpqlisting.h
    mpqlocale.cpp mpqlocale.h
    mpqnaming.cpp mpqnaming.h
    mpqoriginal.cpp mpqoriginal.h
    mpqplan.cpp mpqplan.h
    mpqrekey.cpp mpqrekey.h
    mpqrewriter.cpp mpqrewriter.h
    mpqsectorpacker.cpp mpqsectorpacker.h
    mpqsignature.cpp mpqsignature.h
    mpqsignaturecheck.cpp mpqsignaturecheck.h
    mpqstoredfile.cpp mpqstoredfile.h
    mpqtables.cpp mpqtables.h
    mpqtablewriter.cpp mpqtablewriter.h
    mpqverify.cpp mpqverify.h
    mpqwriter.cpp mpqwriter.h
    rsakey.cpp rsakey.h
)
target_link_libraries(coffer_core PRIVATE OpenSSL::Crypto)
