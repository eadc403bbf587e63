# English adverbs, model-written. paradigms.yaml says what the classes mean; the commonest comes first.
# The number says how often the word occurs in a million.
# It is three parts a model's estimate and one part the rate in GUM (A. Zeldes and its annotators).

lemmas:
  adverb: |
    a little bit 15: degree
    ably 1: manner
    abnormally 1: degree
    aboard 2: place
    above 22: place
    abroad 14: place
    absolutely 47: degree mid
    accidentally 9: manner
    accordingly 5: sentence
    actually 210: sentence
    additionally 10: sentence
    admiringly 1: manner
    admittedly 2: sentence
    afresh 1: end
    after all 35: sentence
    afterward 5: time
    afterwards 24: time
    again 380: free time
    again and again 4: end
    ahead 47: place
    alas 2: sentence
    all of a sudden 4: free
    all right 8: end
    allegedly 7: sentence
    almost 210: mid
    alone 61: end
    aloud 5: end
    already 210: free time
    also 1000: mid sentence
    alternatively 6: sentence
    altogether 11: degree end
    always 340: mid
    amazingly 2: sentence degree
    anew 1: end
    annually 8: free
    anyhow 2: time
    anyway 59: time
    anywhere 29: place
    apiece 1: end
    apparently 40: sentence
    approvingly 1: manner
    approximately 34: degree
    arguably 2: sentence
    as a result 15: sentence
    as well 90: end
    asexually 6: manner
    ashore 2: place
    astonishingly 1: sentence degree
    at first 30: time
    at last 22: free
    at once 22: free
    at present 5: time
    at times 10: free
    awful 2: degree
    awfully 4: degree
    back and forth 7: end
    back then 5: time
    backstage 1: place
    backward 4: end
    backwards 8: end
    badly 16: end er er=worse est=worst
    barefoot 1: end
    barely 21: mid
    basically 37: sentence
    before 87: end
    beforehand 2: time
    behind 15: place
    below 38: place
    besides 8: sentence
    by far 3: mid
    by heart 1: end
    by the way 15: sentence
    certainly 91: sentence
    chiefly 2: mid
    clearly 57: sentence
    clockwise 1: end
    close 28: end er
    commercially 5: manner
    commonly 21: free
    comparatively 2: degree
    completely 47: degree
    conceivably 1: sentence
    consequently 13: sentence
    considerably 8: degree end
    constantly 20: free
    constitutionally 6: manner
    continually 10: free
    conversely 2: sentence
    culturally 8: manner
    curiously 2: sentence
    currently 59: free
    daily 16: end
    dead 2: degree
    deadly 2: degree
    dearly 2: manner
    decidedly 1: degree mid
    deep 11: end er
    deeply 12: degree
    definitely 37: sentence
    disgustingly 1: degree
    doubtless 2: sentence
    downhill 2: place
    downright 1: degree
    downstairs 10: place
    downstream 2: place
    downtown 6: place
    downward 2: end
    downwards 1: end
    drastically 2: degree manner
    dreadfully 1: degree
    drunkenly 1: manner
    duly 2: manner
    earlier 140: first
    early 97: end er far
    east 33: place
    eastward 4: end
    elsewhere 23: place
    eminently 1: degree
    enormously 6: degree end
    entirely 36: degree manner
    equally 23: degree manner
    especially 120: degree mid
    essentially 20: sentence
    even 450: mid focus
    eventually 71: free
    ever since 6: time
    everywhere 31: place
    evidently 5: sentence
    exactly 81: degree end
    exceedingly 4: degree
    exceptionally 6: degree
    exclusively 8: manner
    expensively 1: manner
    extraordinarily 2: degree
    extremely 50: degree
    face to face 2: end
    fairly 36: degree end
    far 130: end er er=farther,further est=farthest,furthest
    far away 8: place
    fast 41: end er
    fatally 1: manner
    finally 120: free
    financially 10: manner
    fine 6: end
    first 200: free
    firsthand 1: end
    firstly 5: sentence
    flatly 1: manner
    fondly 1: manner
    for example 110: sentence
    for free 3: end
    for good 3: end
    for instance 30: sentence
    forcibly 1: manner
    forever 25: end
    formerly 9: free participle
    fortunately 12: sentence
    forwards 2: end
    frankly 11: sentence
    frequently 38: free
    frightfully 1: degree
    from now on 4: time
    from time to time 5: time
    full-time 1: end
    fully 50: degree manner
    fundamentally 13: sentence
    furthermore 20: sentence
    generally 67: free
    genetically 2: manner
    genuinely 4: mid degree
    gingerly 1: manner
    gladly 2: manner
    globally 2: manner
    greatly 18: degree manner
    grudgingly 1: manner
    habitually 1: free
    half 4: participle
    halfway 3: end
    hard 67: end er
    hardly 37: mid
    headfirst 1: end
    hence 21: sentence
    henceforth 1: free
    here 820: place
    hereby 1: mid
    high 18: end er
    highly 76: degree mid
    historically 14: sentence
    home 190: place
    homeward 1: end
    honestly 9: sentence
    hopefully 17: sentence
    hourly 1: end
    however 360: sentence
    hugely 2: degree
    icily 1: manner
    ideally 6: sentence
    illegally 9: manner
    immediately 58: free
    immensely 2: degree end
    importantly 7: sentence
    impossibly 1: degree
    in addition 25: sentence
    in any case 8: sentence
    in fact 110: sentence
    in general 15: sentence
    in other words 12: sentence
    in vain 2: end
    inadvertently 2: manner
    incidentally 6: sentence
    increasingly 29: degree mid
    incredibly 18: degree
    indeed 66: sentence
    indefinitely 2: end
    indoors 2: place
    inevitably 6: sentence
    infinitely 2: degree
    infrequently 1: free
    inherently 2: degree
    initially 24: free
    inland 2: place
    insanely 1: degree
    inside 41: place
    inside out 1: end
    instantly 7: free
    instead 110: free
    instinctively 2: manner
    intently 2: manner
    interestingly 10: sentence
    internationally 9: manner
    invariably 3: free
    ironically 3: sentence
    jointly 2: manner
    jokingly 4: manner
    just 930: mid focus
    just now 4: time
    kind of 30: mid
    knowingly 1: manner
    largely 34: mid degree
    last 9: end
    lastly 2: sentence
    late 120: end er far
    lately 9: free
    later 190: first
    later on 6: time
    lightly 7: manner
    likewise 9: manner
    locally 8: manner
    long 150: end er participle mid
    long ago 12: time
    loud 4: end er
    low 5: end er
    luckily 5: sentence
    mainly 35: mid
    markedly 8: degree manner
    maybe 180: sentence
    meanwhile 19: time
    mentally 5: manner
    merely 28: mid
    mighty 2: degree
    mildly 6: degree manner
    mistakenly 8: manner
    moderately 2: degree manner
    momentarily 2: free
    monthly 1: end
    morally 2: manner
    moreover 23: sentence
    mostly 37: mid
    much 160: end participle
    mutually 2: degree
    nationally 6: manner
    naturally 17: sentence
    nearby 9: place
    nearly 82: mid
    necessarily 36: mid
    never 460: mid
    never before 2: mid
    nevertheless 23: sentence
    newly 7: participle
    next 46: free
    next door 8: place
    nightly 1: end
    no doubt 12: sentence
    no longer 60: mid
    nonetheless 10: sentence
    normally 34: free
    north 43: place
    northward 1: end
    notably 14: sentence
    noticeably 4: degree
    now 980: free time
    now and then 4: time
    nowadays 11: time
    nowhere 25: place
    obviously 54: sentence
    occasionally 20: free
    oddly 2: sentence
    of course 200: sentence
    offshore 1: place
    often 250: free
    oftentimes 1: free
    on and on 3: end
    on purpose 3: end
    on the other hand 18: sentence
    on the whole 4: sentence
    once 140: free participle
    once again 22: free
    once more 9: free
    once upon a time 2: time
    one at a time 2: end
    one by one 2: end
    one day 5: mid
    online 33: place
    only 450: mid focus
    onstage 1: place
    onward 1: end
    onwards 5: end
    ordinarily 2: mid
    originally 44: free
    ostensibly 4: sentence
    otherwise 40: manner
    out loud 5: end
    outdoors 6: place
    outright 1: end
    outside 48: place
    over and over 5: end
    overall 13: sentence
    overboard 1: place
    overhead 4: place
    overly 3: degree
    overnight 14: time
    overseas 9: place
    overwhelmingly 2: degree manner
    part-time 1: end
    partially 14: degree manner
    particularly 86: degree mid
    partly 22: mid degree
    perfectly 18: degree
    perhaps 170: sentence
    periodically 2: free
    personally 31: manner
    physically 18: manner
    politically 10: manner
    poorly 4: participle
    possibly 40: sentence
    potentially 11: degree mid
    practically 15: mid degree
    predictably 1: sentence
    presently 2: free
    presumably 10: sentence
    pretty 110: degree
    previously 31: free participle
    primarily 37: mid
    probably 210: sentence
    profusely 1: manner
    purely 9: degree
    purposely 1: manner
    quick 6: end er
    quite 230: degree mid
    radically 2: degree manner
    rarely 20: mid
    rather 120: degree mid
    readily 8: manner
    really 550: mid degree
    reasonably 19: degree
    recently 110: free participle
    regrettably 1: sentence
    regularly 25: free
    relatively 56: degree
    remarkably 14: sentence degree
    repeatedly 7: free
    reportedly 15: sentence
    respectively 22: end
    ridiculously 1: degree
    right 85: last
    right away 14: time
    right now 50: time
    roughly 22: degree
    routinely 3: free
    sadly 8: sentence
    scarcely 5: mid
    second 29: sentence
    secondly 4: sentence
    seemingly 6: sentence
    seldom 6: mid
    semantically 1: manner
    seriously 17: degree
    sexually 4: manner
    shakily 1: manner
    shortly 24: free
    side by side 3: end
    sideways 3: end
    significantly 18: degree manner
    similarly 11: sentence
    simply 99: mid end
    simultaneously 13: manner
    since 16: end
    single-handedly 1: manner
    slightly 47: degree manner
    slow 5: end er
    so far 35: time
    socially 8: manner
    solely 10: mid
    solo 6: end
    someday 5: free
    somehow 40: manner
    someplace 2: place
    sometime 10: time
    sometimes 150: free
    somewhat 29: degree end
    somewhere 49: place
    soon 140: free er time
    sooner or later 4: time
    sort of 20: mid
    sourly 1: manner
    south 43: place
    southward 1: end
    sparingly 1: manner
    specially 4: manner
    specifically 30: manner
    squarely 1: manner
    still 450: mid
    straight 25: end
    strangely 2: sentence
    subsequently 18: free
    substantially 12: degree manner
    suddenly 63: free
    sufficiently 12: degree manner
    supposedly 5: sentence
    supremely 1: degree
    surely 26: sentence
    surprisingly 14: sentence degree
    surreptitiously 1: manner
    syntactically 1: manner
    technically 4: sentence
    temporarily 5: free
    terribly 9: degree end
    thankfully 2: sentence
    then 1300: time mid
    theoretically 5: sentence
    there 670: place
    thereafter 3: time
    thereby 13: manner
    therefore 100: sentence
    these days 14: time
    third 8: sentence
    thirdly 1: sentence
    though 70: end
    thrice 1: end
    thus 120: sentence
    tight 3: end er
    to and fro 1: end
    today 160: time
    together 180: end
    tomorrow 68: time
    tonight 60: time
    too 250: end
    totally 33: degree manner
    tremendously 2: degree end
    truly 22: mid degree
    twice 39: end
    typically 31: free
    ultimately 30: free
    unbelievably 1: degree
    unconsciously 2: manner
    undeniably 1: sentence
    underground 3: place
    underneath 3: place
    understandably 2: sentence
    underwater 1: place
    undoubtedly 9: sentence
    unduly 1: degree
    unexpectedly 3: free
    unfairly 2: manner
    unfortunately 37: sentence
    unintentionally 1: manner
    universally 2: manner
    unjustly 1: manner
    unknowingly 1: manner
    unluckily 1: sentence
    unnecessarily 1: manner
    unquestionably 1: sentence
    unsurprisingly 1: sentence
    unusually 4: degree
    unwittingly 1: manner
    up and down 6: end
    uphill 1: place
    upright 2: end
    upside down 3: end
    upstairs 15: place
    upstream 1: place
    uptown 1: place
    upward 3: end
    upwards 6: end
    usually 120: free
    utterly 5: degree mid
    vastly 2: degree
    virtually 20: mid degree
    weekly 2: end
    well 480: end participle er er=better est=best
    west 28: place
    westward 1: end
    wholeheartedly 1: manner
    wholly 4: degree mid
    wide 10: end er
    widely 57: degree manner
    worldwide 3: place
    wrong 6: end
    yearly 1: end
    yesterday 68: time
    yet 55: mid
