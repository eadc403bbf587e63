# English adjectives, model-written. paradigms.yaml says what the classes mean; the commonest comes first.
# The number says how often the word occurs in a million.
# It is three parts a model's estimate and one part the rate in GUM (A. Zeldes and its annotators).

lemmas:
  adjective: |
    abandoned 3: plain
    abject 1: plain
    ablaze 1: after
    able 240: control impersonal
    abnormal 2: plain
    about 38: raising
    abrupt 2: plain ly
    absent 5: plain pp:from
    absent-minded 1: plain ly
    absolute 15: plain
    abstract 7: plain ly
    absurd 9: plain it_that it_inf ly
    abundant 10: plain ly
    abusive 2: plain ly
    academic 60: plain
    acceptable 18: plain it_that it_inf pp:to
    accessible 15: plain pp:to,for
    accidental 2: plain
    accomplished 2: plain
    accountable 2: plain pp:for
    accurate 32: plain ly
    accusative 1: plain
    accustomed 9: pp:to
    acoustic 8: plain
    acquainted 2: pp:with
    acting 2: before
    active 43: plain pp:at,in ly
    actual 39: before
    acute 11: plain ly
    adamant 2: plain that subjunctive pp:about ly
    addicted 2: plain pp:to
    additional 63: before
    adept 1: plain pp:at,in ly
    adequate 17: plain pp:for,to control ly impersonal
    adjacent 7: plain pp:to
    adjectival 1: plain
    administrative 8: plain
    admirable 2: plain it_that it_inf
    admired 1: plain
    adolescent 2: plain
    adorable 2: plain ly
    adrift 1: after
    adult 11: plain
    advance 2: before
    advanced 20: plain
    advantageous 1: plain it_that it_inf pp:to
    adventurous 5: plain ly
    adverbial 1: plain
    adverse 3: plain
    advisable 1: plain it_that it_inf
    aesthetic 23: plain
    affectionate 2: plain ly
    affirmative 1: plain
    affluent 5: plain
    affordable 3: plain
    Afghan 2: plain
    afire 1: after
    aflame 1: after
    afloat 2: after
    afoot 1: after
    aforementioned 4: before
    afraid 78: after pp:of that control
    African 15: plain
    aged 20: plain
    aggressive 17: plain ly
    aghast 1: after pp:at that
    agile 1: plain ly ly=agilely
    agitated 1: plain
    agog 1: after
    agreeable 1: plain pp:to ly
    agricultural 9: plain
    aground 1: after
    aimless 1: plain ly
    airborne 12: plain
    ajar 1: after
    akin 2: pp:to
    alarmed 3: plain that pp:at,by,about,with control participle
    alarming 2: plain it_that it_inf pp:to
    Albanian 1: plain
    alcoholic 2: plain
    alert 3: plain ly
    alien 5: plain pp:to
    alight 1: after
    alike 8: after
    alive 59: after post state result
    alleged 6: before
    allergic 2: plain pp:to
    alone 100: after
    aloof 1: plain
    alright 11: after it_that it_inf pp:with,about
    alternate 2: plain
    alternative 33: plain
    amateur 2: plain
    amazed 8: plain that pp:at,by,about,with control participle
    amazing 47: plain it_that it_inf pp:to tough
    amber 1: plain
    ambiguous 4: plain ly
    ambitious 13: plain ly
    ambivalent 1: plain pp:about
    amenable 1: pp:to
    American 190: plain
    amiable 1: plain ly
    amicable 1: plain ly
    amiss 1: after
    ample 2: plain
    amused 5: plain that pp:at,by,about,with control participle
    amusing 5: plain it_that it_inf pp:to tough
    analogous 2: plain pp:to
    analytical 5: plain
    anaphoric 1: plain
    ancient 62: plain
    angelic 1: plain
    angry 45: plain pp:with,at,about that er ly state
    animate 1: plain
    animated 2: plain
    annoyed 6: plain pp:with,about,at,by that control participle
    annoying 6: plain it_that it_inf pp:to tough
    annual 39: before
    anonymous 14: plain ly
    antiquated 6: plain
    antique 2: plain
    anxious 15: plain control pp:about,for for_to subjunctive that ly
    apart 4: after
    apologetic 1: plain pp:about ly
    appalled 2: plain that pp:at,by,about,with control participle
    appalling 2: plain it_that it_inf pp:to
    apparent 22: plain it_that pp:to
    appealing 2: plain pp:to
    applicable 6: plain pp:to,for
    appreciated 1: plain
    appreciative 1: plain pp:of ly
    apprehensive 1: plain pp:about ly
    appropriate 46: plain it_inf it_that pp:for,to ly
    approximate 2: plain
    apt 3: raising
    aquatic 4: plain
    Arab 7: plain
    Arabian 1: plain
    Arabic 2: plain
    arbitrary 10: plain ly
    archaeological 6: plain
    archaic 1: plain
    archeological 6: plain
    architectural 13: plain
    Arctic 2: plain
    ardent 1: plain ly
    Argentine 1: plain
    Argentinian 1: plain
    arguable 1: plain it_that
    arid 6: plain
    aristocratic 4: plain
    armed 10: plain
    Armenian 1: plain
    arrogant 4: plain it_inf ly
    articulate 2: plain ly
    artificial 20: plain ly
    artistic 17: plain ly
    ascetic 6: plain
    ashamed 11: after pp:of that control
    Asian 10: plain
    askew 1: after
    asleep 26: after result
    assertive 4: plain ly
    assistant 6: before
    associate 2: before
    astonished 3: plain that pp:at,by,about,with control participle
    astonishing 4: plain it_that it_inf pp:to
    astounded 1: plain that pp:at,by,about,with control participle
    astounding 1: plain it_that it_inf pp:to
    astray 1: after
    astute 1: plain ly
    asymptotic 6: plain
    athletic 7: plain
    atmospheric 12: plain
    atomic 4: plain
    atrocious 1: plain
    attached 4: plain pp:to participle
    attentive 2: plain pp:to ly
    attracted 2: plain pp:to participle
    attractive 17: plain pp:to ly
    attributable 2: pp:to
    attuned 1: pp:to
    audible 2: plain pp:to ly
    Australian 9: plain
    Austrian 2: plain
    authentic 4: plain
    automatic 21: plain ly
    autonomous 2: plain
    auxiliary 4: plain
    available 130: plain pp:to,for post impersonal
    average 44: plain
    averse 4: pp:to
    avid 1: plain ly
    avowed 1: before
    awake 15: after result
    aware 56: after pp:of that wh
    awesome 11: plain it_that it_inf
    awful 22: plain it_that it_inf
    awkward 8: plain it_inf tough it_that ly
    awry 1: after
    backward 2: plain
    bad 280: plain it_inf it_that pp:at,for,to,about ly er er_to er=worse est=worst
    bad-tempered 1: plain
    baffling 1: plain it_that it_inf pp:to
    baggy 1: plain er
    balanced 3: plain
    bald 4: plain er
    bankrupt 2: plain
    barbaric 1: plain
    bare 10: plain er
    barefoot 2: plain state
    barren 2: plain
    based 60: pp:on
    bashful 1: plain ly
    basic 68: plain
    bass 1: before
    battered 1: plain
    bearable 1: plain
    bearded 2: plain
    beautiful 160: plain tough ly
    beige 1: plain
    Belgian 2: plain
    believable 1: plain it_that
    belligerent 1: plain ly
    beloved 8: plain
    beneficial 11: plain it_that it_inf pp:to
    benevolent 1: plain ly
    benign 2: plain
    bent 2: plain
    bereft 1: pp:of
    bewildered 2: plain
    biased 2: plain
    biblical 2: plain
    big 410: plain er
    bilingual 2: plain
    binary 1: plain
    biological 10: plain
    bipedal 6: plain
    bitter 10: plain pp:about er ly
    bizarre 6: plain it_that it_inf
    black 170: plain er state
    bland 2: plain er
    blank 6: plain ly
    blatant 1: plain ly
    bleak 2: plain er
    blessed 3: plain
    blind 20: plain pp:to people ly
    blissful 1: plain ly
    blond 5: plain er
    blonde 5: plain
    bloody 14: plain er
    blue 77: plain er
    blue-eyed 1: plain
    blunt 2: plain er ly
    blurry 1: plain
    boastful 1: plain ly
    bogus 1: plain
    boisterous 1: plain ly
    bold 8: plain it_inf er ly er_to
    bony 1: plain er
    bored 10: plain pp:with,of,by participle
    boring 14: plain it_inf tough
    bossy 1: plain er
    botanical 1: plain
    bottom 8: before
    bound 15: raising pp:for,to,by participle
    boyish 1: plain
    brand-new 2: plain
    brave 14: plain it_inf control people er ly er_to
    Brazilian 3: plain
    breakable 1: plain
    breathless 2: plain ly
    breathtaking 6: plain
    brief 38: plain er ly
    bright 37: plain er ly
    brilliant 16: plain pp:at,in ly
    brisk 2: plain er ly
    British 68: plain people
    brittle 1: plain
    broad 55: plain er ly
    broke 4: after
    broken 22: plain state
    bronze 2: plain
    brown 34: plain er
    bruised 1: plain
    brusque 1: plain ly
    brutal 5: plain ly
    Buddhist 2: plain
    budding 1: before
    Bulgarian 1: plain
    bulky 1: plain er
    bumpy 1: plain er
    bureaucratic 5: plain
    burly 1: plain er
    burnt 2: plain
    bushy 1: plain er
    busy 45: plain ing pp:with er ly
    buxom 1: plain
    bygone 1: before
    Californian 1: plain
    callous 1: plain ly
    calm 11: plain er ly
    Canadian 9: plain
    candid 4: plain pp:with,about ly
    capable 22: plain pp:of ly
    captivating 1: plain
    captive 4: plain
    cardinal 6: plain
    carefree 1: plain
    careful 51: plain pp:with,about,of control ly
    careless 3: plain it_inf pp:about,with ly
    Caribbean 2: plain
    caring 2: plain
    carnivorous 1: plain
    casual 7: plain ly
    catchy 1: plain er
    Catholic 14: plain
    causal 5: plain
    cautious 5: plain pp:about ly
    ceaseless 1: plain ly
    celebrated 2: plain
    Celtic 2: plain
    central 85: plain pp:to
    certain 150: plain that raising pp:of,about it_that wh
    challenging 16: plain it_inf tough
    chaotic 2: plain ly
    characteristic 5: plain it_inf pp:of it_that
    charismatic 2: plain
    charitable 12: plain ly
    charming 7: plain ly
    chatty 1: plain er
    cheap 43: plain it_inf tough er ly er_to
    cheeky 1: plain er
    cheerful 5: plain ly
    cheery 1: plain er ly
    chemical 15: plain
    chic 1: plain
    chief 36: before
    childish 2: plain it_inf ly
    Chilean 1: plain
    chilly 2: plain er
    Chinese 30: plain people
    Christian 19: plain
    chronic 9: plain
    chubby 1: plain er
    circular 6: plain
    citrus 6: before
    civic 4: plain
    civil 50: plain
    civilian 9: plain
    civilised 1: plain
    civilized 2: plain
    classic 20: plain
    classical 22: plain
    classy 1: plain er
    clean 40: plain er ly result
    clear 150: plain it_that wh pp:to,about er ly
    clever 13: plain it_inf pp:at control er ly er_to
    clinical 14: plain
    close 110: plain pp:to,with er ly result
    closed 14: plain pp:to,for participle
    cloudy 2: plain er
    clumsy 6: plain er ly
    cluttered 1: plain pp:with participle
    coarse 2: plain er
    coastal 14: plain
    cognitive 46: plain
    cognizant 1: pp:of
    coherent 3: plain ly
    coincidental 1: plain it_that
    cold 77: plain er ly state result
    cold-blooded 1: plain
    collaborative 15: plain ly
    collective 8: plain ly
    colloquial 1: plain
    Colombian 1: plain
    colonial 20: plain
    colored 4: plain
    colorful 14: plain ly
    colorless 1: plain
    colossal 1: plain
    coloured 2: plain
    colourful 2: plain ly
    colourless 1: plain
    comfortable 30: plain pp:with,about tough it_inf ly
    comforting 2: plain it_that it_inf pp:to
    comfy 1: plain er
    comic 5: plain
    comical 1: plain
    commendable 4: plain it_that it_inf
    commercial 52: plain
    committed 5: plain pp:to participle
    common 120: plain it_that it_inf pp:to
    commonplace 2: plain
    communal 2: plain
    communist 8: plain
    compact 15: plain
    comparable 8: plain pp:to,in
    comparative 10: plain
    compassionate 2: plain ly
    compatible 2: plain pp:with
    compelling 3: plain
    competent 4: plain pp:at,in ly
    competitive 10: plain ly
    complete 64: plain pp:with ly
    complex 46: plain
    complicated 20: plain
    compound 11: before
    comprehensive 23: plain ly
    compulsive 1: plain ly
    compulsory 2: plain it_that it_inf
    conceited 1: plain
    conceivable 2: plain it_that
    conceptual 6: plain
    concerned 45: plain pp:about,with that post participle
    concise 1: plain ly
    conclusive 1: plain ly
    concrete 7: plain
    condescending 1: plain
    conditional 1: plain
    conducive 1: pp:to
    confident 19: plain pp:of,about that ly
    confidential 2: plain
    confused 15: plain pp:about,by wh participle
    confusing 5: plain it_that it_inf pp:to tough
    congressional 6: plain
    connected 4: plain pp:to,with participle
    conscientious 1: plain ly
    conscious 17: plain pp:of that ly
    consecutive 6: plain
    conservative 26: plain ly
    considerable 23: plain
    considerate 4: plain it_inf pp:to,with ly
    consistent 27: plain pp:with ly
    conspicuous 2: plain ly
    constant 23: plain
    constitutional 12: plain
    constructive 2: plain ly
    contagious 4: plain
    contemporary 36: plain
    contemptuous 1: plain pp:of ly
    content 8: after pp:with control
    contented 1: plain ly
    continental 6: plain
    contingent 2: pp:on
    continual 2: plain
    continuous 11: plain ly
    contradictory 2: plain
    contrary 3: plain pp:to
    controversial 8: plain
    convenient 12: plain it_inf tough it_that ly
    conventional 15: plain ly
    conversational 6: plain
    convinced 15: plain pp:of that participle
    convincing 6: plain ly
    cooking 4: before
    cool 59: plain it_that it_inf er ly er_to
    cooperative 3: plain ly
    cordial 1: plain ly
    corny 1: plain er
    corporate 22: plain
    correct 76: plain it_that it_inf ly
    corrupt 3: plain
    cosmic 6: plain
    cosmopolitan 6: plain
    costly 8: plain it_inf tough er er_to
    cosy 2: plain er
    counterfeit 4: plain
    countless 14: before
    courageous 9: plain it_inf ly
    courteous 1: plain it_inf pp:to,with ly
    covert 2: plain ly
    cowardly 1: plain it_inf
    coy 1: plain ly ly=coyly
    cozy 2: plain er
    cracked 2: plain
    crafty 1: plain er ly
    cramped 1: plain
    cranky 1: plain er
    crappy 1: plain er
    crazy 52: plain it_inf control pp:about it_that er er_to
    creamy 2: plain er
    creative 26: plain ly
    credible 2: plain
    creepy 3: plain er
    criminal 25: plain
    crimson 1: plain
    crippled 1: plain
    crisp 3: plain er ly
    crispy 1: plain er
    critical 53: plain it_that it_inf pp:of,to ly
    crooked 2: plain
    cross 2: plain pp:with,at
    crowded 6: plain pp:with participle
    crucial 33: plain it_that it_inf pp:to,for
    crude 4: plain er ly
    cruel 8: plain it_inf pp:to ly er er_to er=crueler,crueller est=cruelest,cruellest
    crunchy 1: plain er
    Cuban 3: plain
    cubic 1: plain
    cuddly 1: plain
    cultural 93: plain
    cultured 1: plain
    cumbersome 1: plain it_inf tough
    cunning 2: plain ly
    curious 25: plain pp:about wh control it_that ly
    curly 2: plain er
    current 120: plain
    cursed 1: plain
    curt 1: plain er ly
    curved 2: plain
    customary 2: plain it_that it_inf
    cute 17: plain er
    cynical 3: plain pp:about ly
    Czech 2: plain
    daft 1: plain er
    daily 46: before
    dainty 1: plain er ly
    damaged 3: plain
    damn 11: plain
    damned 4: plain
    damp 5: plain er
    dangerous 58: plain it_inf tough pp:to,for ly
    Danish 2: plain people
    daring 2: plain
    dark 85: plain er
    dashing 1: plain
    dative 1: plain
    dazed 1: plain
    dazzling 2: plain
    dead 130: plain people result
    deadly 13: plain er
    deaf 6: plain pp:to people er
    deafening 1: plain
    dear 30: plain pp:to er
    debatable 1: plain it_that
    deceased 2: plain people
    deceitful 1: plain
    decent 12: plain ly
    deceptive 4: plain
    decisive 3: plain ly
    declarative 1: plain
    decorative 2: plain
    decrepit 1: plain
    dedicated 8: plain pp:to participle
    deep 70: plain measure er ly result
    defective 1: plain
    defenceless 1: plain
    defenseless 1: plain
    defensive 13: plain pp:about ly
    defiant 2: plain ly
    deficient 1: plain pp:in
    definite 5: plain
    definitive 6: plain
    deft 1: plain ly
    degenerate 1: plain
    dejected 1: plain ly
    deliberate 4: plain ly
    delicate 7: plain ly
    delicious 14: plain tough
    delighted 10: plain pp:with,about,at,by that control participle
    delightful 4: plain it_inf tough it_that ly
    delirious 1: plain
    demanding 2: plain
    Democratic 9: plain
    democratic 22: plain ly
    dense 5: plain er
    dental 2: plain
    dependable 1: plain
    dependent 10: plain pp:on
    deplorable 1: plain it_that it_inf
    depressed 7: plain pp:about participle
    depressing 3: plain it_that it_inf pp:to tough
    deputy 2: before
    derivative 6: plain
    descriptive 2: plain
    deserted 2: plain
    deserving 2: pp:of
    desirable 5: plain it_that it_inf
    desirous 1: pp:of
    desolate 1: plain
    desperate 26: plain control pp:for for_to ly
    despicable 1: plain
    destined 6: raising pp:for,to,by
    destitute 1: plain
    destructive 3: plain
    detached 2: plain pp:from participle
    detailed 30: plain
    determined 11: plain control that subjunctive
    detrimental 4: plain pp:to
    devastating 3: plain
    developed 10: plain
    devious 1: plain ly
    devoid 2: pp:of
    devoted 4: plain pp:to
    devout 1: plain ly
    diabetic 1: plain
    diagonal 1: plain
    different 410: plain pp:from,to ly
    difficult 140: plain it_inf tough pp:for
    digital 77: plain
    dignified 2: plain
    dilapidated 1: plain
    diligent 1: plain ly
    dim 4: plain er ly
    dingy 1: plain er
    diplomatic 9: plain ly
    dire 2: plain er
    direct 51: plain pp:with,about ly
    dirty 19: plain er
    disabled 16: plain people
    disappointed 14: plain pp:with,about,at,by that control participle
    disappointing 4: plain it_that it_inf pp:to
    disastrous 2: plain ly
    disconcerting 1: plain it_that it_inf pp:to
    discouraging 1: plain it_that it_inf pp:to
    discreet 5: plain pp:about ly
    discrete 2: plain
    diseased 1: plain
    disgraceful 1: plain it_that it_inf
    disgruntled 1: plain
    disgusted 3: plain pp:with,about,at,by that control participle
    disgusting 5: plain it_that it_inf pp:to tough
    disheveled 1: plain
    dishonest 2: plain it_inf pp:about,with ly
    disloyal 1: plain pp:to ly
    dismal 1: plain ly
    dismayed 2: plain that pp:at,by,about,with control participle
    disobedient 1: plain pp:to ly
    disorganized 1: plain
    displeased 1: plain pp:with,about,at,by that control participle
    disrespectful 1: plain it_inf pp:to,with ly
    dissatisfied 2: plain pp:with participle
    distant 25: plain pp:from
    distinct 18: plain pp:from
    distinctive 5: plain ly
    distinguished 10: plain
    distracted 2: plain
    distraught 1: plain pp:about
    distressed 2: plain pp:with,about,at,by that control participle
    distressing 1: plain it_that it_inf pp:to
    distrustful 1: plain pp:of
    disturbed 2: plain
    disturbing 5: plain it_that it_inf pp:to tough
    diverse 18: plain
    divine 6: plain
    divorced 4: plain pp:from participle
    dizzy 2: plain er
    docile 1: plain
    domestic 21: plain
    dominant 12: plain
    done 30: after pp:with participle
    doomed 2: pp:to control participle
    dormant 1: plain
    double 39: plain
    doubtful 4: plain pp:about,of wh it_that
    downstairs 1: before
    downtown 10: before
    downward 2: before
    drab 1: plain er
    dramatic 25: plain ly
    drastic 2: plain
    dreadful 4: plain it_that it_inf
    dreamy 1: plain er ly
    dreary 1: plain er
    dressed 6: plain
    drowsy 1: plain er ly
    drunk 16: plain state
    drunken 2: before
    dry 50: plain pp:with result er ly er=drier est=driest ly=dryly
    dual 7: before
    dubious 2: plain pp:about ly
    due 180: after pp:to,for control
    dull 8: plain er ly ly=dully
    dumb 10: plain it_inf er er_to
    durable 2: plain
    dusty 4: plain er
    Dutch 8: plain people
    dutiful 1: plain ly
    dynamic 16: plain ly
    eager 17: plain control for_to pp:for ly
    early 230: plain measure pp:for er
    earnest 2: plain ly
    east 23: before
    eastbound 6: before
    eastern 35: plain
    easy 180: plain it_inf tough pp:for it_that er ly er_to
    easygoing 1: plain
    eccentric 2: plain
    ecological 6: plain
    economic 120: plain
    economical 5: plain it_inf ly
    ecstatic 2: plain pp:with,about,at,by that control
    edible 2: plain
    editorial 9: plain
    educated 5: plain people
    educational 26: plain
    eerie 2: plain er ly ly=eerily
    effective 44: plain pp:at,in ly
    efficient 29: plain it_inf ly
    effortless 1: plain ly
    egregious 6: plain
    Egyptian 5: plain
    eighteenth 3: before
    eighth 5: before
    elaborate 5: plain ly
    elastic 1: plain
    elated 1: plain pp:with,about,at,by that control
    elder 6: before
    elderly 9: plain people
    eldest 6: before
    electoral 7: plain
    electric 20: plain
    electrical 24: plain
    electronic 14: plain ly
    elegant 10: plain ly
    elementary 13: plain
    eleventh 2: before
    eligible 9: plain control pp:for impersonal
    elite 14: plain
    Elizabethan 1: plain
    eloquent 2: plain ly
    elusive 2: plain
    embarrassed 10: plain pp:with,about,at,by that control participle
    embarrassing 8: plain it_that it_inf pp:to tough
    eminent 2: plain
    emotional 31: plain pp:about ly
    emphatic 2: plain that subjunctive pp:about ly
    empirical 21: plain ly
    empty 41: plain pp:of,with er state result
    enchanted 2: plain pp:with,by participle
    enchanting 1: plain
    encouraging 7: plain it_that it_inf pp:to
    endangered 9: plain
    endless 7: plain ly
    energetic 3: plain ly
    engaged 6: plain pp:to,with participle
    engaging 1: plain
    English 45: plain people
    engrossed 1: plain pp:in participle
    enigmatic 1: plain
    enjoyable 6: plain it_inf tough
    enlightening 1: plain
    enormous 25: plain
    enraged 1: plain
    entertaining 3: plain it_inf tough
    enthusiastic 5: plain pp:about ly
    entire 75: before
    entitled 8: pp:to control
    envious 2: plain pp:of that ly
    environmental 30: plain
    epic 2: plain
    epistemic 6: plain
    equal 36: plain pp:to,in
    equivalent 9: plain pp:to,in
    erect 1: plain
    erotic 2: plain
    erratic 1: plain ly
    erroneous 6: plain ly
    erstwhile 1: before
    essential 42: plain it_that it_inf pp:to,for
    established 5: plain
    eternal 5: plain
    ethical 5: plain it_inf ly
    Ethiopian 1: plain
    ethnic 19: plain
    European 45: plain -vowel
    evasive 1: plain ly
    even 6: plain ly
    eventual 3: before
    everyday 12: before
    evident 9: plain it_that pp:to
    evil 22: plain
    evolutionary 6: plain
    exact 25: plain
    exaggerated 1: plain
    exasperated 1: plain
    excellent 39: plain pp:at
    exceptional 5: plain
    excessive 16: plain ly
    excited 33: plain pp:about,by that control ly participle
    exciting 22: plain it_that it_inf pp:to tough
    exclusive 9: plain
    executive 25: plain
    exempt 2: plain pp:from
    exhausted 6: plain state
    exhausting 5: plain it_inf tough
    exotic 5: plain
    expensive 44: plain it_inf tough
    experienced 9: plain pp:in participle
    experimental 63: plain ly
    expert 3: plain pp:at,in ly
    explicit 9: plain pp:about ly
    explosive 6: plain
    expressive 5: plain ly
    exquisite 6: plain ly
    extant 6: plain
    extensive 21: plain ly
    external 18: plain
    extinct 5: plain
    extra 34: before
    extractive 6: plain
    extraordinary 13: plain it_that it_inf
    extravagant 2: plain ly
    extreme 23: plain
    fabulous 5: plain it_that it_inf
    factual 2: plain
    faded 2: plain
    faint 6: plain er ly
    fair 58: plain it_that it_inf pp:to,about er er_to
    faithful 5: plain pp:to people ly
    fake 9: plain
    fallen 3: before
    false 21: plain it_that ly
    familiar 32: plain pp:to,with
    famous 73: plain pp:for,as people
    fanatical 1: plain
    fancy 7: plain er
    fantastic 25: plain it_that it_inf
    far 69: plain er er=farther,further est=farthest,furthest
    faraway 1: plain
    fascinated 3: plain pp:with,by participle
    fascinating 12: plain it_that it_inf pp:to tough
    fashionable 3: plain it_inf ly
    fast 33: plain er
    fat 19: plain er
    fatal 9: plain pp:to
    fated 1: pp:to control
    fatherly 1: plain
    fattening 1: plain
    faulty 5: plain
    favorable 3: plain pp:to ly
    favorite 40: plain
    favourable 2: plain pp:to ly
    favourite 14: plain
    fearful 5: plain pp:of,about that ly
    fearless 5: plain ly
    feasible 9: plain it_inf
    federal 56: plain
    feeble 2: plain er ly
    fellow 21: before
    female 30: plain
    feminine 3: plain
    feminist 3: plain
    femoral 6: plain
    ferocious 1: plain ly
    fertile 2: plain
    fervent 1: plain ly
    festive 1: plain
    feverish 1: plain ly
    fickle 1: plain
    fictional 2: plain
    fictitious 1: plain
    fierce 5: plain er ly
    fiery 2: plain
    fifteenth 1: before
    fifth 25: before
    fiftieth 1: before
    Filipino 1: plain
    filling 1: plain
    filthy 4: plain er
    final 94: plain
    financial 59: plain
    fine 150: plain it_that it_inf pp:with er er_to
    finished 12: plain pp:with participle
    finite 2: plain
    Finnish 1: plain
    firm 10: plain pp:with er ly result
    first 850: before after
    first-class 1: plain
    fiscal 5: plain
    fishy 1: plain er
    fit 10: plain pp:for control er impersonal
    fitting 5: plain it_that it_inf
    fixed 8: plain
    flagship 1: before
    flammable 1: plain
    flashy 1: plain er
    flat 39: plain er result
    flattered 2: plain that pp:at,by,about,with control participle
    flattering 1: plain it_that it_inf pp:to
    flawed 2: plain
    flawless 1: plain ly
    flexible 10: plain ly
    flimsy 1: plain er
    floral 4: plain
    fluent 2: plain pp:at,in ly
    fluffy 2: plain er
    fluid 2: plain
    fluorescent 6: plain
    flustered 1: plain
    flying 4: before
    focused 4: plain pp:on participle
    foggy 1: plain er
    following 38: before
    fond 8: pp:of er
    foolish 7: plain it_inf control it_that ly
    forbidden 2: plain
    forceful 2: plain ly
    foreign 73: plain pp:to
    foremost 2: before
    forgetful 1: plain pp:of ly
    forgiving 1: plain
    forgotten 3: plain
    forlorn 1: plain
    formal 32: plain ly
    former 110: before
    formidable 2: plain
    forthcoming 6: before
    fortieth 1: before
    fortunate 8: plain control that it_that
    forward 6: before
    foul 3: plain
    fourteenth 4: before
    fourth 46: before
    fragile 4: plain
    fragrant 1: plain
    frail 2: plain er
    frank 3: plain pp:with,about ly
    frantic 2: plain ly
    fraudulent 1: plain
    fraught 1: pp:with
    free 210: plain control pp:of,from er ly impersonal result
    freelance 1: before
    freezing 3: plain
    French 52: plain people
    frequent 16: plain
    fresh 41: plain er state
    friendly 22: plain pp:to,with er
    frightened 14: plain pp:of,about that control participle
    frightening 9: plain it_that it_inf pp:to tough
    frivolous 1: plain
    front 50: before
    frosty 1: plain er
    frozen 9: plain
    frugal 1: plain ly
    fruitful 1: plain
    fruitless 1: plain
    frustrated 7: plain pp:with,about,at,by that control participle
    frustrating 4: plain it_that it_inf pp:to tough
    full 230: plain pp:of,with er
    full-time 4: plain
    fun 41: plain it_inf tough
    functional 25: plain
    fundamental 33: plain pp:to
    funny 75: plain it_that it_inf tough er er_to
    furious 6: plain pp:with,at,about that ly
    furry 2: plain er
    further 85: before
    furtive 1: plain ly
    fussy 1: plain pp:about er ly
    futile 2: plain it_inf
    future 72: before
    fuzzy 2: plain er
    gallant 1: plain ly
    gay 18: plain ly ly=gaily
    general 150: plain
    generative 6: plain
    generic 6: plain
    generous 10: plain it_inf pp:to,with ly
    genetic 10: plain
    genitive 1: plain
    gentle 11: plain pp:with er ly
    genuine 16: plain
    geographic 19: plain
    geographical 23: plain
    geological 2: plain
    geometric 4: plain
    German 38: plain
    Germanic 1: plain
    ghastly 1: plain
    ghostly 1: plain
    giant 12: plain
    gifted 2: plain
    gigantic 2: plain
    girlish 1: plain
    given 11: before
    glad 52: after that control pp:about,of,for
    glamorous 5: plain
    gleeful 1: plain ly
    global 66: plain
    gloomy 2: plain pp:about er ly
    glorious 7: plain ly
    glossy 2: plain er
    gold 8: plain
    golden 16: plain
    gone 74: after
    good 1200: plain it_inf it_that pp:at,for,to,with tough impersonal er er_to er=better est=best
    good-looking 2: plain
    good-natured 1: plain
    goofy 1: plain er
    gorgeous 10: plain
    gory 1: plain
    Gothic 2: plain
    graceful 3: plain ly
    gracious 2: plain it_inf pp:to,with ly
    gradual 10: plain ly
    graduate 2: before
    grammatical 6: plain ly
    grand 32: plain er
    graphic 17: plain ly
    grassy 1: plain er
    grateful 15: plain pp:to,for that control ly
    gratifying 1: plain it_that it_inf pp:to
    grave 6: plain er ly
    gray 26: plain er er=grayer est=grayest
    greasy 2: plain er
    great 490: plain it_inf it_that tough er er_to
    greedy 2: plain pp:for er ly
    Greek 12: plain
    green 74: plain er
    greenish 1: plain
    grey 15: plain er er=greyer est=greyest
    grim 8: plain er ly
    gripping 1: plain
    gritty 1: plain er
    gross 7: plain er
    grotesque 1: plain
    grown 2: plain
    grown-up 2: plain
    grubby 1: plain er
    gruesome 1: plain
    gruff 1: plain er ly
    grumpy 1: plain er ly
    guilty 24: plain pp:of,about people ly result
    gullible 1: plain
    habitual 1: plain
    hairless 1: plain
    hairy 2: plain er
    handicapped 1: plain people
    handmade 1: plain
    handsome 15: plain er ly
    handy 4: plain er
    hapless 1: plain
    happy 170: plain that control pp:with,about,for for_to er ly result
    hard 190: plain it_inf tough er er_to
    hard-working 1: plain
    hardworking 1: plain
    hardy 1: plain er
    harmful 10: plain pp:to
    harmless 3: plain ly
    harmonious 1: plain ly
    harsh 10: plain pp:with er ly
    hasty 2: plain er ly
    hateful 1: plain
    haughty 1: plain er ly
    haunted 2: plain
    Hawaiian 1: plain
    hazardous 2: plain it_inf tough
    hazy 1: plain er
    head 2: before
    headless 1: plain
    healthy 39: plain it_inf er er_to
    heartbroken 1: plain
    heartless 1: plain ly
    hearty 2: plain er ly
    heavenly 2: plain
    heavy 52: plain er ly
    Hebrew 1: plain
    hectic 1: plain
    hefty 2: plain er
    helpful 28: plain it_that it_inf pp:to tough
    helpless 4: plain control ly result
    hereditary 1: plain
    heroic 3: plain it_inf ly
    hesitant 6: plain control pp:about ly
    heterosexual 2: plain
    hidden 11: plain pp:from participle
    hideous 2: plain
    hierarchical 1: plain
    high 430: plain measure er
    high-tech 2: plain
    hilarious 9: plain it_that it_inf ly
    hilly 1: plain er
    hind 1: before
    Hindu 2: plain
    hip 1: plain er
    Hispanic 3: plain
    historic 17: plain
    historical 40: plain
    hoarse 1: plain er ly
    hollow 4: plain
    holy 23: plain er
    homeless 6: plain people
    homely 1: plain er
    homemade 2: plain
    homesick 1: plain pp:for
    homosexual 2: plain
    honest 30: plain it_inf pp:about,with ly +vowel
    honorable 6: plain +vowel
    honorary 4: plain +vowel
    honored 3: plain that control +vowel
    honourable 2: plain +vowel
    honoured 2: plain that control +vowel
    hopeful 5: plain pp:of,about that
    hopeless 3: plain pp:at ly
    horizontal 10: plain ly
    horrendous 1: plain
    horrible 16: plain it_that it_inf pp:to ly
    horrid 1: plain
    horrific 2: plain
    horrified 3: plain that pp:at,by,about,with control participle
    horrifying 1: plain it_that it_inf pp:to
    hospitable 1: plain
    hostile 9: plain pp:to
    hot 96: plain er state result
    hourly 8: before +vowel
    huge 63: plain
    human 140: plain
    humane 5: plain ly
    humble 8: plain er ly
    humid 2: plain
    humiliating 2: plain it_that it_inf pp:to
    humorous 2: plain ly
    hundredth 1: before
    Hungarian 2: plain
    hungry 21: plain pp:for people er ly state
    hurried 1: plain ly
    hurt 8: plain
    husky 1: plain er
    hypocritical 1: plain it_inf ly
    hypothetical 2: plain
    hysterical 2: plain ly
    Icelandic 1: plain
    icy 3: plain er
    ideal 25: plain it_that it_inf
    identical 17: plain pp:to,in
    identifiable 1: plain
    ideological 6: plain
    idiomatic 1: plain
    idiotic 1: plain it_inf
    idle 3: plain ly result
    ignorant 4: plain pp:of ly
    ill 29: plain result
    illegal 23: plain it_inf tough
    illegible 1: plain
    illegitimate 1: plain
    illicit 1: plain
    illiterate 1: plain
    illogical 1: plain it_that it_inf
    illustrious 1: plain
    Illyrian 1: plain
    imaginable 1: plain post
    imaginary 3: plain
    imaginative 2: plain ly
    immaculate 1: plain
    immaterial 1: plain it_that pp:to
    immature 1: plain
    immediate 25: plain
    immense 5: plain
    imminent 2: plain
    immoral 2: plain it_that it_inf
    immortal 2: plain
    immune 5: plain pp:to
    impartial 6: plain ly
    impassable 1: plain
    impatient 5: plain control pp:with,for for_to ly
    impeccable 1: plain ly
    imperative 5: plain it_that it_inf
    imperfect 2: plain ly
    imperial 5: plain
    impersonal 1: plain
    impertinent 1: plain
    impervious 1: pp:to
    implausible 1: plain it_that
    implicit 2: plain ly
    impolite 1: plain it_inf pp:to,with ly
    important 350: plain it_that it_inf pp:to,for tough
    imposing 1: plain
    impossible 48: plain it_inf tough it_that pp:for
    impoverished 1: plain
    impractical 1: plain it_inf tough
    impressed 11: plain pp:with,about,at,by that control participle
    impressive 19: plain it_that it_inf ly
    improbable 2: plain it_that
    improper 2: plain it_inf ly
    impudent 1: plain
    impulsive 1: plain ly
    inaccessible 1: plain pp:to,for
    inaccurate 5: plain ly
    inactive 1: plain
    inadequate 7: plain pp:for ly
    inanimate 1: plain
    inappropriate 8: plain it_inf it_that pp:for,to ly
    inaudible 1: plain
    incapable 2: plain pp:of
    incessant 1: plain ly
    inclined 6: control pp:to participle
    inclusive 12: plain
    incoherent 1: plain ly
    incoming 2: before
    incompatible 2: plain pp:with
    incompetent 2: plain ly
    incomplete 6: plain
    incomprehensible 8: plain it_that pp:to
    inconceivable 1: plain it_that pp:to
    inconsiderate 1: plain it_inf pp:to,with ly
    inconsistent 2: plain pp:with ly
    inconvenient 2: plain it_inf tough it_that
    incorrect 10: plain it_that it_inf ly
    incredible 16: plain it_that it_inf
    incremental 6: plain ly
    incumbent 4: before
    incurable 1: plain
    indebted 2: pp:to
    indecent 1: plain
    indecisive 1: plain
    indefinite 1: plain
    independent 33: plain pp:of ly
    Indian 21: plain
    indicative 2: pp:of
    indifferent 2: plain pp:to ly
    indigenous 7: plain
    indignant 2: plain pp:with,at,about that ly
    indirect 7: plain ly
    indispensable 1: plain pp:to
    indisputable 1: plain it_that
    indistinguishable 1: plain pp:from
    individual 60: plain ly
    Indonesian 1: plain
    indoor 2: before
    industrial 49: plain
    industrious 1: plain ly
    inedible 1: plain
    ineffective 2: plain ly
    inefficient 2: plain ly
    ineligible 1: plain control pp:for
    inept 1: plain
    inevitable 12: plain it_that
    inexcusable 1: plain it_that it_inf
    inexpensive 2: plain it_inf tough
    inexperienced 2: plain
    inexplicable 1: plain
    infamous 5: plain pp:for
    infatuated 1: pp:with
    infected 9: plain
    infectious 2: plain
    inferior 6: plain pp:to,in
    infested 1: plain pp:with participle
    infinite 7: plain
    infinitival 1: plain
    influential 22: plain
    informal 9: plain ly
    informative 2: plain
    informed 3: plain pp:about participle
    infrequent 1: plain
    infuriating 1: plain it_that it_inf pp:to
    ingenious 2: plain ly
    inherent 4: plain
    inhuman 1: plain
    initial 47: before
    injured 6: plain people
    inland 2: before
    innate 2: plain
    inner 15: before
    innermost 1: before
    innocent 16: plain pp:of people ly result
    innovative 5: plain
    inquisitive 1: plain ly
    insane 12: plain it_that it_inf
    insecure 5: plain
    insensitive 1: plain pp:to,about ly
    inseparable 1: plain pp:from
    inside 5: before
    insightful 1: plain
    insignificant 2: plain
    insincere 1: plain
    insistent 2: plain that subjunctive pp:about ly
    insolent 1: plain ly
    inspiring 2: plain
    instant 9: plain
    institutional 32: plain
    instructive 1: plain it_inf
    insufficient 6: plain it_inf pp:for,to
    insulting 2: plain it_that it_inf pp:to
    intact 8: plain state
    integral 9: plain pp:to
    intellectual 14: plain
    intelligent 10: plain ly
    intelligible 1: plain pp:to ly
    intense 13: plain ly
    intensive 8: plain ly
    intent 2: pp:on
    intentional 2: plain ly
    interactive 3: plain
    interested 88: plain pp:in control participle
    interesting 97: plain it_that it_inf pp:to tough
    interior 7: plain
    intermediate 4: before
    internal 25: plain
    international 110: plain
    interplanetary 6: plain
    interrogative 4: plain
    interstellar 6: plain
    intimate 5: plain pp:with ly
    intimidating 1: plain
    intolerable 1: plain it_that it_inf
    intolerant 1: plain pp:of
    intoxicated 1: plain
    intransitive 1: plain
    intrepid 1: plain
    intricate 2: plain ly
    intrigued 2: plain pp:with,by participle
    intriguing 2: plain it_that it_inf pp:to
    intuitive 2: plain ly
    invalid 1: plain
    invaluable 2: plain pp:to
    invariant 1: plain
    inverse 1: before
    invincible 1: plain
    invisible 7: plain pp:to
    inviting 1: plain
    involuntary 1: plain ly
    involved 45: plain pp:in,with post participle
    inward 1: before
    Iranian 3: plain
    Iraqi 5: plain
    irate 1: plain
    Irish 14: plain people
    ironic 7: plain it_that
    irrational 2: plain it_inf ly
    irregular 2: plain ly
    irrelevant 15: plain it_that pp:to
    irresistible 2: plain
    irresponsible 2: plain it_inf ly
    irritable 1: plain ly
    irritated 3: plain pp:with,about,at,by that control participle
    irritating 2: plain it_that it_inf pp:to tough
    Islamic 6: plain
    isolated 5: plain pp:from participle
    Israeli 7: plain
    Italian 20: plain
    itchy 1: plain er
    jagged 1: plain
    Jamaican 1: plain
    Japanese 26: plain people
    jealous 11: plain pp:of that ly
    Jewish 15: plain
    jobless 1: plain
    joint 18: plain
    jolly 2: plain er
    jovial 1: plain
    joyful 2: plain ly
    joyous 1: plain ly
    jubilant 1: plain ly
    judicial 12: plain
    juicy 2: plain er
    junior 9: plain
    juvenile 2: plain
    keen 9: plain control pp:on,about for_to er ly
    Kenyan 1: plain
    key 70: plain
    khaki 1: before
    kind 19: plain it_inf pp:to er ly er_to
    kind-hearted 1: plain
    kindly 1: plain
    kinetic 6: plain
    knowledgeable 2: plain pp:about
    known 29: plain pp:to participle
    Korean 5: plain
    lacking 2: plain pp:in
    laden 1: plain pp:with
    lame 2: plain er
    lanky 1: plain
    large 380: plain er
    last 480: before after
    lasting 2: plain
    late 190: plain measure pp:for er
    latent 1: plain
    Latin 6: plain
    latter 18: before
    lavish 2: plain ly
    lawful 2: plain it_inf ly
    lazy 6: plain er ly
    lead 17: before
    leading 15: before
    leafy 4: plain er
    leaky 4: plain er
    lean 3: plain er
    learned 1: plain
    left 25: before
    left-handed 1: plain
    leftmost 1: before
    legal 85: plain it_inf ly
    legendary 6: plain
    legible 1: plain ly
    legislative 35: plain
    legitimate 30: plain it_inf ly
    leisurely 1: plain
    lengthy 6: plain er
    lenient 1: plain ly
    lesser 8: before
    lethal 2: plain
    level 6: plain
    lexical 6: plain
    liable 5: raising pp:to,for
    liberal 17: plain ly
    lifeless 1: plain
    lifelong 9: before
    light 48: plain tough er er_to
    likable 1: plain
    likeable 1: plain
    likely 110: plain it_that raising er
    limited 32: plain pp:to participle
    limp 2: plain
    linear 4: plain
    linguistic 27: plain
    liquid 3: plain
    literal 2: plain ly
    literary 24: plain
    literate 1: plain
    little 510: plain
    live 20: plain
    lively 5: plain er
    livid 1: plain
    living 22: plain people
    loaded 3: plain pp:with participle
    loath 1: control
    local 230: plain
    locked 3: plain
    locomotor 6: before
    lofty 1: plain er
    logical 9: plain it_that it_inf ly
    lone 2: before
    lonely 17: plain er
    lonesome 1: plain
    long 420: plain measure er
    long-haired 1: plain
    long-term 15: plain
    longtime 3: before
    loose 12: plain er ly result
    lost 22: plain
    loud 18: plain er ly
    lousy 3: plain er
    lovable 1: plain
    loved 2: plain
    lovely 30: plain it_that it_inf tough er er_to
    loving 8: plain ly
    low 130: plain er result
    lowly 1: plain er
    loyal 6: plain pp:to ly
    lucid 1: plain ly
    lucky 45: plain control that it_that er
    lucrative 2: plain
    ludicrous 1: plain it_that it_inf
    lukewarm 1: plain
    lumpy 1: plain er
    lunar 2: plain
    lush 8: plain er
    luxurious 5: plain ly
    mad 38: plain pp:at,about,with that er
    magic 17: plain
    magical 9: plain ly
    magnetic 8: plain
    magnificent 22: plain ly
    maiden 1: before
    main 160: before
    mainland 11: before
    mainstream 10: plain
    majestic 5: plain ly
    major 180: plain
    makeshift 1: before
    male 33: plain
    malicious 1: plain ly
    manageable 1: plain
    mandatory 16: plain it_that it_inf
    manifest 1: plain
    manly 1: plain
    manual 3: plain ly
    marginal 3: plain
    marine 13: plain
    marital 2: plain
    marked 3: plain
    maroon 1: plain
    married 41: plain pp:to,with participle
    Martian 1: plain
    marvellous 2: plain it_that it_inf ly
    marvelous 3: plain it_that it_inf ly
    masculine 2: plain
    masked 1: plain
    mass 19: before
    massive 25: plain
    master 2: before
    material 8: plain
    maternal 2: plain
    mathematical 21: plain ly
    mature 9: plain
    maximum 9: before
    meager 1: plain
    meagre 1: plain
    mean 21: plain it_inf pp:to er ly er_to
    meaningful 5: plain ly
    meaningless 2: plain
    mechanical 10: plain ly
    medical 62: plain
    medieval 6: plain
    mediocre 1: plain
    Mediterranean 2: plain
    medium 5: plain
    meek 1: plain people er ly
    melancholy 1: plain
    mellow 1: plain er
    melodious 1: plain ly
    memorable 6: plain
    menacing 1: plain ly
    mental 30: plain
    merciful 1: plain ly
    merciless 1: plain ly
    mere 15: before
    merry 4: plain er ly
    messy 3: plain er ly
    metallic 2: plain
    metaphorical 1: plain
    methodical 1: plain ly
    methodological 6: plain
    meticulous 1: plain ly
    metrical 6: plain
    metropolitan 13: plain
    Mexican 7: plain
    microscopic 1: plain
    middle 33: before
    middle-aged 3: plain
    middle-class 3: plain
    mighty 5: plain people er
    migrant 1: plain
    mild 17: plain er
    militant 5: plain
    military 100: plain
    millionth 1: before
    mindful 8: plain pp:of that ly
    mindless 1: plain
    miniature 2: plain
    minimal 5: plain
    minimum 9: before
    minor 30: plain
    minute 1: plain
    miraculous 2: plain it_that
    mischievous 2: plain ly
    miserable 6: plain ly
    miserly 1: plain
    misguided 1: plain
    misleading 2: plain it_inf
    missing 19: plain pp:from post
    mistaken 4: plain pp:about participle
    misty 1: plain er
    mixed 12: plain
    mobile 15: plain
    mock 2: before
    modal 1: plain
    model 1: before
    moderate 7: plain
    modern 110: plain
    modest 14: plain pp:about ly
    moist 2: plain er
    moldy 1: plain er
    molecular 2: plain
    molten 1: plain
    momentary 1: plain
    monastic 6: plain
    monetary 10: plain
    monotonous 1: plain
    monstrous 2: plain
    monthly 7: before
    monumental 4: plain
    moody 2: plain er
    moral 27: plain
    morbid 1: plain
    Moroccan 1: plain
    morose 1: plain
    morphological 6: plain
    mortal 2: plain
    motherly 1: plain
    motionless 2: plain result
    motivated 2: plain control
    mouldy 1: plain er
    mountainous 4: plain
    mournful 1: plain ly
    moving 13: plain
    muddy 3: plain er
    multilingual 1: plain
    multiple 35: before
    mundane 2: plain
    municipal 10: plain
    murderous 1: plain
    murky 2: plain er
    muscular 2: plain
    musical 17: plain
    Muslim 7: plain
    mutant 6: plain
    mute 1: plain er
    mutual 8: plain
    mysterious 10: plain it_that ly
    mystical 2: plain
    mythical 2: plain
    naive 4: plain it_inf ly
    naked 14: plain state
    nameless 1: plain
    narrative 12: plain
    narrow 19: plain er ly
    narrow-minded 1: plain
    nasty 8: plain er ly
    national 180: plain
    nationwide 2: plain
    native 23: plain pp:to
    natural 110: plain it_that it_inf ly
    naturalistic 6: plain
    naughty 3: plain it_inf er er_to
    nauseous 1: plain
    naval 4: plain
    navy 1: before
    Nazi 2: plain
    near 22: plain pp:to er
    nearby 12: before
    neat 11: plain it_that it_inf er ly er_to
    necessary 76: plain it_inf it_that pp:for,to
    needy 2: plain people er
    negative 24: plain ly
    neglected 1: plain
    negligent 4: plain ly
    negligible 1: plain
    neighboring 6: before
    neighbouring 2: before
    nervous 21: plain pp:about ly
    neurotic 1: plain
    neutral 13: plain
    new 930: plain pp:to er
    newborn 2: plain
    next 300: before after
    nice 200: plain it_inf it_that pp:to tough er ly er_to
    Nigerian 1: plain
    nightly 1: before
    nimble 1: plain er ly
    nineteenth 6: before
    ninth 11: before
    noble 10: plain it_inf er ly er_to
    nocturnal 1: plain
    noisy 8: plain er ly
    nominal 2: plain
    nominative 1: plain
    nonchalant 1: plain ly
    nonexistent 1: plain
    nonpartisan 6: plain
    nonsensical 1: plain
    normal 59: plain it_that it_inf
    north 19: before
    northbound 6: before
    northeastern 4: before
    northern 42: plain
    northwestern 1: before
    Norwegian 2: plain
    nostalgic 1: plain
    nosy 1: plain er
    notable 24: plain it_that
    noteworthy 1: plain it_that
    noticeable 2: plain it_that
    notorious 3: plain pp:for
    novel 15: plain
    nuclear 36: plain
    nude 2: plain state
    numb 2: plain er
    numerical 2: plain
    numerous 36: plain
    nutritious 1: plain
    nuts 3: after pp:about
    nutty 1: plain er
    obedient 2: plain pp:to ly
    obese 2: plain
    objective 5: plain ly
    obligated 2: control
    obligatory 1: plain it_that it_inf
    obliged 6: control
    oblivious 2: plain pp:to,of
    obnoxious 1: plain
    obscene 2: plain
    obscure 6: plain
    obsessed 3: plain pp:with participle
    obsessive 2: plain ly
    obsolete 2: plain
    obstinate 1: plain ly
    obvious 47: plain it_that pp:to
    occasional 8: before
    occupied 2: plain pp:with participle
    odd 24: plain it_that it_inf er ly er_to
    offended 2: plain
    offensive 19: plain pp:to ly
    official 46: plain ly
    offshore 6: before
    oily 1: plain er
    OK 60: after it_that it_inf pp:with,about
    okay 78: after it_that it_inf pp:with,about
    old 550: plain measure people er
    old-fashioned 5: plain
    olive 1: plain
    Olympic 5: plain
    ominous 2: plain ly
    oncoming 1: before
    one-eyed 1: plain -vowel
    onetime 1: before -vowel
    ongoing 13: plain
    online 31: plain
    only 290: before
    opaque 1: plain
    open 130: plain pp:to,about,for ly result
    open-minded 1: plain
    operational 4: plain
    opposed 11: pp:to participle
    opposite 17: plain pp:to
    oppressed 1: plain people
    oppressive 1: plain
    optical 2: plain
    optimal 9: plain
    optimistic 6: plain pp:about that ly
    optional 2: plain
    oral 6: plain ly
    orange 25: plain
    orderly 2: plain
    ordinary 34: plain
    organic 8: plain
    organised 2: plain
    organized 5: plain
    original 93: plain
    ornate 1: plain
    orthodox 2: plain
    ostensible 1: before
    other 1300: before
    outdated 1: plain
    outdoor 9: before
    outer 19: before
    outgoing 2: plain
    outraged 2: plain that pp:at,by,about,with control participle
    outrageous 4: plain it_that it_inf
    outright 2: before
    outside 11: before
    outspoken 1: plain
    outstanding 15: plain
    outward 2: before
    oval 5: plain
    overall 36: before
    overcast 1: plain
    overcooked 1: plain
    overdue 2: plain measure
    overhead 2: before
    overjoyed 1: plain pp:with,about,at,by that control
    overnight 2: before
    overpriced 1: plain
    overrated 1: plain
    overseas 10: plain
    overt 2: plain ly
    overweight 2: plain measure
    overwhelming 9: plain
    overworked 1: plain
    own 450: before
    packed 2: plain pp:with participle
    paediatric 1: plain
    pagan 4: plain
    painful 17: plain it_inf tough it_that pp:to ly
    painless 1: plain
    Pakistani 2: plain
    pale 15: plain er
    Palestinian 4: plain
    paradoxical 1: plain it_that
    parallel 22: plain pp:to,with
    Paralympic 1: plain
    paralysed 1: plain
    paralyzed 1: plain
    paranoid 2: plain pp:about
    parental 3: plain
    Parisian 1: plain
    parliamentary 5: plain
    part-time 3: plain
    partial 4: pp:to
    particular 130: plain pp:about
    passionate 8: plain pp:about ly
    passive 7: plain
    past 67: before after
    paternal 4: plain
    pathetic 5: plain it_that it_inf
    patient 8: plain pp:with ly
    patriotic 5: plain
    patronizing 1: plain
    peaceful 16: plain ly
    peculiar 5: plain it_that it_inf ly
    pedantic 1: plain
    pediatric 6: plain
    penniless 1: plain state
    pensive 1: plain ly
    penultimate 4: before
    perceptive 1: plain ly
    perfect 66: plain pp:for ly
    periodic 2: plain
    permanent 18: plain ly
    permissible 4: plain it_inf
    perpendicular 4: plain pp:to
    perpetual 5: plain
    perplexed 1: plain
    Persian 2: plain
    persistent 7: plain ly
    personal 120: plain
    persuasive 2: plain ly
    pertinent 1: plain pp:to
    Peruvian 1: plain
    perverse 1: plain
    pessimistic 2: plain pp:about that ly
    pet 2: before
    petite 1: plain
    petty 2: plain er
    philosophical 8: plain ly
    phonetic 1: plain
    phonological 1: plain
    phony 1: plain
    photographic 9: plain
    phrasal 1: plain
    physical 55: plain
    picky 1: plain pp:about
    picturesque 4: plain
    pink 20: plain er
    pious 1: plain ly
    pitiful 1: plain ly
    pivotal 6: plain
    placid 1: plain ly
    plain 16: plain it_that pp:to er ly
    plastic 8: plain
    plausible 3: plain it_that
    playful 2: plain ly
    pleasant 20: plain it_inf tough it_that pp:to ly
    pleased 26: plain pp:with,about,at,by that control participle
    pleasing 2: plain it_that it_inf pp:to tough
    plentiful 2: plain
    plump 2: plain er
    plural 4: plain
    poetic 9: plain ly
    pointed 2: plain
    pointless 2: plain it_inf
    pointy 1: plain
    poisonous 2: plain pp:to
    polar 2: plain
    Polish 4: plain people
    polished 2: plain
    polite 14: plain it_inf pp:to,with ly
    political 190: plain
    polluted 1: plain
    pompous 1: plain ly
    poor 120: plain pp:at people er ly result
    pop 9: before
    popular 100: plain pp:with ly
    portable 3: plain
    Portuguese 2: plain people
    posh 1: plain er
    positive 54: plain pp:about that ly
    possessive 1: plain
    possible 240: plain it_that it_inf pp:for post
    postal 2: plain
    posterior 6: plain
    postural 6: plain
    potent 2: plain
    potential 46: before
    powerful 44: plain people ly
    powerless 2: plain control
    practical 34: plain it_inf
    pragmatic 12: plain ly
    precarious 1: plain
    preceding 2: before
    precious 9: plain pp:to
    precise 31: plain ly
    precocious 1: plain
    predatory 6: plain
    predictable 4: plain it_that
    preferable 5: plain it_that it_inf pp:to
    pregnant 16: plain measure pp:with
    prehistoric 1: plain
    prejudiced 1: plain
    preliminary 8: before
    premature 2: plain it_inf
    premier 6: before
    preoccupied 2: plain pp:with participle
    prepared 19: plain control pp:for participle
    prepositional 1: plain
    preposterous 1: plain it_that it_inf
    present 61: plain post
    presidential 12: plain
    pressing 2: plain
    prestigious 9: plain
    presumptuous 1: plain it_inf ly
    pretentious 1: plain
    pretty 40: plain tough er ly er_to
    prevalent 6: plain
    previous 77: before
    priceless 1: plain
    pricey 1: plain
    prickly 1: plain er
    primary 53: before
    prime 25: before
    primitive 11: plain
    principal 14: before
    prior 10: before
    pristine 1: plain
    private 110: plain ly
    privileged 2: plain people
    privy 1: pp:to
    probable 5: plain it_that
    problematic 3: plain it_that it_inf
    productive 5: plain ly
    professional 64: plain ly
    proficient 1: plain pp:at,in ly
    profitable 8: plain it_inf ly
    profound 9: plain ly
    progressive 9: plain
    prolific 6: plain
    prominent 28: plain ly
    promising 8: plain
    promotional 6: plain
    prompt 2: plain ly
    prone 4: pp:to control
    pronominal 1: plain
    proper 52: plain it_that it_inf ly
    proportional 2: plain pp:to
    prospective 10: before
    prosperous 17: plain
    protective 5: plain pp:of ly
    Protestant 2: plain
    proud 45: plain pp:of that control er ly
    provincial 6: plain
    provocative 2: plain ly
    prudent 2: plain it_inf control ly
    psychiatric 3: plain
    psychic 2: plain
    psychological 15: plain
    psychotic 1: plain
    public 270: plain ly ly=publicly
    punctual 1: plain ly
    pungent 1: plain
    puny 1: plain er
    pure 20: plain er
    purple 9: plain
    purported 1: before
    putative 1: before
    puzzled 4: plain pp:about,by wh participle
    puzzling 2: plain it_that it_inf pp:to
    quaint 1: plain er
    qualified 8: plain control pp:for participle
    qualitative 11: plain
    quality 9: before
    quantitative 8: plain
    quarterly 2: before
    queasy 1: plain er
    questionable 6: plain it_that
    quick 51: plain control pp:at er ly impersonal
    quiet 44: plain pp:about er ly result
    quirky 1: plain er
    rabid 1: plain
    racial 12: plain
    racing 4: before
    racist 3: plain
    radiant 1: plain ly
    radical 10: plain
    radioactive 2: plain
    ragged 2: plain
    rainy 3: plain er
    rampant 1: plain
    rancid 1: plain
    random 13: plain ly
    rapid 22: plain ly
    rare 47: plain it_that it_inf er state er_to
    rash 1: plain it_inf ly
    rational 6: plain it_inf ly
    ravenous 1: plain
    raw 15: plain er state
    readable 1: plain
    ready 130: control plain pp:for tough for_to impersonal result
    real 260: plain
    realistic 14: plain it_inf pp:about,with ly
    rear 9: before
    reasonable 34: plain it_that it_inf ly
    reassuring 2: plain it_that it_inf pp:to
    rebellious 1: plain
    recent 130: plain
    receptive 4: plain pp:to
    reciprocal 1: plain
    reckless 6: plain it_inf ly
    recognisable 1: plain
    recognizable 2: plain
    recreational 11: plain
    rectangular 2: plain
    recursive 1: plain
    red 120: plain er
    red-haired 1: plain
    reddish 1: plain
    redundant 2: plain
    refined 2: plain
    reflexive 1: plain
    refreshing 2: plain it_that it_inf pp:to
    regal 1: plain
    regional 36: plain
    regretful 1: plain ly
    regrettable 1: plain it_that
    regular 61: plain
    related 55: plain pp:to participle
    relative 30: plain pp:to
    relaxed 5: plain
    relaxing 2: plain it_inf tough
    relentless 2: plain ly
    relevant 39: plain it_that pp:to
    reliable 28: plain ly
    reliant 2: pp:on
    relieved 8: plain pp:with,about,at,by that control participle
    religious 75: plain
    reluctant 8: plain control pp:about ly
    remarkable 25: plain it_that it_inf
    reminiscent 2: pp:of
    remote 25: plain pp:from
    renewable 2: plain
    renowned 5: plain pp:for
    rental 11: before
    repetitive 1: plain
    replete 4: pp:with
    representative 12: plain pp:of
    Republican 14: plain
    republican 10: plain
    repulsive 1: plain
    reputable 1: plain
    resentful 2: plain pp:of that ly
    reserve 1: before
    reserved 2: plain
    resident 5: before
    residential 35: plain
    resilient 1: plain
    resistant 2: plain pp:to
    resolute 1: plain ly
    resourceful 1: plain
    respectable 3: plain ly
    respected 2: plain
    respectful 5: plain pp:of ly
    respective 4: before
    responsible 44: plain pp:for,to post ly
    responsive 2: plain pp:to
    rested 1: plain
    restless 3: plain ly
    restrictive 5: plain
    retail 8: plain
    retired 5: plain
    revealing 1: plain
    reverse 3: plain
    revolting 1: plain
    revolutionary 9: plain
    rewarding 2: plain it_inf tough
    rhetorical 5: plain
    rhythmic 1: plain ly
    rich 75: plain pp:in people er ly result
    rickety 1: plain
    rid 19: pp:of
    ridiculous 18: plain it_that it_inf
    rife 1: pp:with
    right 360: plain it_that it_inf control pp:about,for impersonal
    right-handed 1: plain
    righteous 2: plain
    rightful 1: before
    rightmost 1: before
    rigid 7: plain ly
    rigorous 6: plain ly
    ripe 6: plain pp:for er
    risky 5: plain it_inf tough er er_to
    rival 3: plain
    robust 10: plain ly
    rocky 6: plain er
    Roman 12: plain
    Romanian 1: plain
    romantic 32: plain ly
    roomy 1: plain er
    rosy 2: plain er
    rotten 3: plain
    rough 23: plain er ly
    round 22: plain er
    routine 4: plain
    rowdy 1: plain er
    royal 29: plain
    rude 8: plain it_inf pp:to er ly er_to
    rugged 2: plain
    ruined 2: plain
    runaway 2: plain
    running 4: before
    runny 1: plain
    rural 18: plain
    Russian 21: plain
    rustic 1: plain
    rusty 2: plain er
    ruthless 2: plain ly
    sacred 13: plain pp:to
    sad 45: plain that control pp:about it_that it_inf er ly er_to
    saddened 1: plain that pp:at,by,about,with control participle
    sadistic 1: plain
    safe 98: plain it_inf tough pp:from er ly er_to
    salty 2: plain er
    same 510: before
    sandy 2: plain er
    sane 2: plain er
    sarcastic 2: plain ly
    satirical 6: plain
    satisfactory 3: plain ly
    satisfied 14: plain pp:with,about,at,by that control participle
    satisfying 3: plain it_that it_inf pp:to tough
    savage 2: plain ly
    scandalous 1: plain it_that it_inf
    Scandinavian 1: plain
    scant 4: plain
    scarce 2: plain er
    scared 33: plain pp:of,about that control participle
    scarlet 2: plain
    scary 10: plain it_that it_inf tough er er_to
    scattered 5: plain
    scenic 8: plain
    sceptical 2: plain pp:of,about that ly
    scholarly 12: plain
    scientific 72: plain ly
    scornful 1: plain pp:of ly
    Scottish 8: plain people
    scrawny 1: plain er
    scruffy 1: plain er
    seasick 1: plain
    seasonal 3: plain
    seated 2: plain
    secluded 1: plain
    second 250: before control after
    second-hand 1: plain
    secondary 10: plain pp:to
    secret 30: plain pp:from,to it_that ly
    secretive 4: plain pp:about ly
    secular 6: plain
    secure 8: plain ly
    seductive 1: plain ly
    select 2: before
    selective 10: plain ly
    self-confident 1: plain
    self-conscious 2: plain
    self-styled 1: before
    selfish 5: plain it_inf ly
    selfless 1: plain ly
    semantic 12: plain
    senile 1: plain
    senior 30: plain
    sensational 4: plain
    senseless 1: plain
    sensible 6: plain it_inf control ly
    sensitive 23: plain pp:to,about ly
    sensory 2: plain
    sensual 1: plain
    sentimental 2: plain pp:about ly
    separate 35: plain pp:from ly
    Serbian 1: plain
    serene 1: plain ly
    serial 2: plain
    serious 85: plain pp:about ly
    set 4: after control pp:for participle
    seventeenth 2: before
    seventh 7: before
    severe 22: plain er ly
    sexist 1: plain
    sexual 41: plain
    sexy 7: plain er
    shabby 2: plain er
    shady 2: plain er
    shaggy 1: plain er
    shaken 1: plain
    Shakespearean 1: plain
    shaky 2: plain er
    shallow 12: plain er
    sham 1: before
    shameful 2: plain it_that it_inf
    shameless 1: plain ly
    sharp 21: plain er ly
    sheepish 1: plain ly
    sheer 5: before
    shiny 4: plain er
    shocked 11: plain that pp:at,by,about,with control participle
    shocking 5: plain it_that it_inf pp:to
    short 160: plain measure pp:of er result
    short-term 5: plain
    shrewd 2: plain er ly
    shrill 1: plain er ly
    shut 5: plain result
    shy 9: plain pp:about,with er ly er=shyer est=shyest ly=shyly
    Siamese 1: plain
    sick 52: plain pp:of,with,to people er result
    sickly 4: plain er
    significant 110: plain it_that
    silent 21: plain ly result
    silky 1: plain er
    silly 16: plain it_inf control pp:about it_that er er_to
    silver 19: plain
    similar 120: plain pp:to,in
    simple 120: plain it_inf tough er er_to
    simultaneous 2: plain
    sincere 3: plain pp:about ly
    sinful 1: plain it_inf ly
    single 120: plain
    singular 2: plain
    sinister 2: plain
    sixteenth 2: before
    sixth 12: before
    skeletal 1: plain
    skeptical 7: plain pp:of,about that ly
    skilful 1: plain pp:at,in ly
    skilled 9: plain pp:in
    skillful 2: plain pp:at,in ly
    skinny 4: plain er
    slack 1: plain
    Slavic 1: plain
    sleek 2: plain er
    sleepless 1: plain
    sleepy 6: plain er ly
    slender 3: plain er
    slick 2: plain er
    slight 19: plain
    slim 5: plain er
    slimy 1: plain er
    slippery 2: plain
    sloppy 2: plain er ly
    slow 47: plain control pp:at er ly impersonal
    sluggish 1: plain ly
    sly 2: plain er ly er=slyer est=slyest ly=slyly
    small 390: plain er
    smart 30: plain it_inf control er ly er_to
    smelly 2: plain er
    smoky 2: plain er
    smooth 14: plain er ly
    smug 1: plain er ly
    sneaky 1: plain er
    snobbish 1: plain
    snowy 2: plain er
    snug 1: plain er ly
    so-called 9: before
    soaked 2: plain state
    sober 3: plain ly state
    sociable 1: plain
    social 190: plain
    socialist 5: plain
    soft 37: plain er ly
    soggy 1: plain er
    solar 18: plain
    sole 6: before
    solemn 2: plain ly
    solid 25: plain ly result
    solitary 2: plain
    solo 2: before
    soluble 1: plain
    somber 1: plain ly
    sombre 4: plain ly
    soothing 2: plain
    sophisticated 8: plain
    sordid 1: plain
    sore 5: plain er
    sorrowful 1: plain ly
    sorry 160: after that control pp:about,for
    sound 8: plain ly
    sour 4: plain er
    south 19: before
    southbound 1: before
    southeastern 1: before
    southern 37: plain
    southwestern 1: before
    sovereign 2: plain
    Soviet 11: plain
    spacious 2: plain
    Spanish 15: plain people
    spare 7: plain
    sparkling 2: plain
    sparse 1: plain er
    spatial 6: plain
    special 140: plain
    specific 130: plain pp:to
    spectacular 32: plain ly
    speechless 1: plain
    speedy 2: plain er
    spherical 1: plain
    spicy 2: plain er
    spiritual 19: plain
    spiteful 1: plain ly
    splendid 5: plain it_that it_inf ly
    spoiled 2: plain
    spoilt 1: plain
    spoken 8: before
    spontaneous 3: plain ly
    spooky 2: plain er
    spotless 1: plain
    spotted 1: plain
    spotty 1: plain er
    square 20: plain
    squeaky 1: plain er
    stable 12: plain
    stagnant 1: plain
    stained 1: plain
    stale 2: plain er
    standard 36: plain
    stark 2: plain er
    startled 3: plain that pp:at,by,about,with control participle
    startling 2: plain it_that it_inf pp:to
    starving 2: plain
    stately 4: plain
    static 2: plain
    stationary 1: plain
    statistical 16: plain
    statutory 16: plain
    steady 10: plain er ly
    stealthy 1: plain er ly
    steep 5: plain er ly
    stereo 1: before
    sterile 2: plain
    stern 2: plain pp:with er ly
    sticky 3: plain er
    stiff 5: plain er ly
    still 12: plain er result
    stimulating 1: plain
    stingy 1: plain er
    stinky 1: plain er
    stock 1: before
    stolen 18: before
    stormy 2: plain er
    stout 5: plain er
    straight 22: plain er result
    straightforward 5: plain
    stranded 1: plain
    strange 62: plain it_that it_inf er ly er_to
    strategic 14: plain ly
    stray 6: before
    strenuous 1: plain ly
    stressed 2: plain
    stressful 2: plain it_inf tough
    strict 24: plain pp:with er ly
    striking 9: plain it_that
    striped 2: plain
    strong 150: plain people er ly
    structural 10: plain
    stubborn 6: plain ly
    stuck 11: plain pp:with
    studious 1: plain
    stuffy 1: plain er
    stunned 4: plain that pp:at,by,about,with control participle
    stunning 7: plain
    stupid 45: plain it_inf control it_that ly
    sturdy 2: plain er
    stylish 2: plain ly
    stylistic 6: plain
    suave 1: plain
    subject 38: pp:to
    subjective 6: plain
    subjunctive 1: plain
    sublime 1: plain
    submissive 1: plain
    subordinate 2: plain pp:to
    subsequent 13: before
    substantial 33: plain
    substantive 8: plain
    subtle 15: plain er ly
    suburban 7: plain
    successful 60: plain pp:at,in ly
    succulent 1: plain
    sudden 23: plain
    sufficient 22: plain it_inf pp:for,to control impersonal
    suggestive 1: plain pp:of ly
    suicidal 2: plain
    suitable 15: plain pp:to,for impersonal
    sulky 1: plain er ly
    sullen 1: plain ly
    sunburned 1: plain
    sundry 1: before
    sunken 1: plain
    sunny 9: plain er
    super 6: plain
    superb 7: plain ly
    superficial 6: plain ly
    superfluous 1: plain
    superior 8: plain pp:to,in
    superlative 1: plain
    supernatural 2: plain
    superstitious 1: plain
    supple 1: plain
    supportive 6: plain pp:of ly
    supposed 45: raising
    suppressive 6: plain
    supreme 9: plain
    sure 310: after that raising pp:of,about wh
    surgical 2: plain
    surly 1: plain er
    surplus 1: before
    surprised 41: plain that pp:at,by,about,with control participle
    surprising 20: plain it_that it_inf pp:to
    surreal 1: plain
    surrounding 5: before
    susceptible 3: pp:to
    suspect 2: plain
    suspicious 10: plain pp:of,about that ly
    sustainable 7: plain
    sustained 11: plain
    sweaty 2: plain er
    Swedish 3: plain people
    sweet 48: plain it_inf pp:to er ly er_to
    swift 3: plain er ly
    Swiss 3: plain people
    swollen 2: plain
    symbolic 5: plain ly
    symmetrical 1: plain
    sympathetic 5: plain pp:to ly
    synonymous 2: pp:with
    syntactic 12: plain
    synthetic 2: plain
    Syrian 2: plain
    systematic 31: plain ly
    taboo 1: plain
    tactful 1: plain it_inf pp:about,with ly
    tactical 6: plain
    tactless 1: plain it_inf pp:about,with ly
    talented 5: plain
    talkative 1: plain
    tall 34: plain measure er result
    tame 2: plain er
    tan 2: plain er
    tangible 2: plain
    tangled 2: plain
    tantamount 1: pp:to
    tart 1: plain er
    tasteful 4: plain ly
    tasteless 1: plain
    tasty 2: plain tough er er_to
    tattered 1: plain
    taut 1: plain er
    taxing 1: plain
    tearful 1: plain ly
    technical 23: plain
    technological 5: plain
    tedious 2: plain it_inf tough
    teenage 5: plain
    temperamental 1: plain
    temporal 5: plain
    temporary 22: plain
    tempted 2: plain control
    tempting 2: plain it_inf
    tenacious 1: plain ly
    tender 5: plain er ly
    tense 4: plain er ly
    tentative 2: plain ly
    tenth 4: before
    terminal 2: plain
    terrible 41: plain it_that it_inf
    terrific 11: plain it_that it_inf
    terrified 6: plain pp:of,about that control participle
    terrifying 3: plain it_that it_inf pp:to tough
    territorial 2: plain
    terse 1: plain er ly
    Texan 1: plain
    Thai 2: plain
    thankful 4: after pp:for,to that control
    theatrical 9: plain
    theological 5: plain
    theoretical 17: plain
    therapeutic 2: plain
    thermal 2: plain
    thick 30: plain measure er ly
    thin 36: plain er ly result
    third 100: before control after
    thirsty 3: plain pp:for er ly
    thirteenth 1: before
    thirtieth 1: before
    thorny 1: plain er
    thorough 7: plain ly
    thoughtful 5: plain it_inf ly
    thoughtless 1: plain it_inf ly
    thousandth 1: before
    threatening 6: plain
    thrifty 1: plain er
    thrilled 5: plain pp:with,about,at,by that control participle
    thrilling 2: plain it_that it_inf pp:to tough
    Tibetan 1: plain
    ticklish 1: plain
    tidy 2: plain er ly
    tight 15: plain er ly
    time-consuming 1: plain it_inf tough
    timeless 1: plain
    timely 2: plain
    timid 2: plain ly
    tiny 44: plain er
    tipsy 1: plain er
    tired 48: plain pp:of,from ly state participle
    tireless 1: plain ly
    tiresome 1: plain it_inf tough
    tiring 2: plain it_inf tough
    token 1: before
    tolerable 1: plain
    tolerant 5: plain pp:of ly
    toothless 1: plain
    top 55: before
    topical 6: plain
    topmost 1: before
    torn 3: plain
    torsional 6: plain
    total 54: before
    touching 2: plain
    touchy 1: plain er
    tough 34: plain it_inf tough er er_to
    toxic 12: plain pp:to
    traditional 58: plain it_inf ly
    tragic 6: plain it_that it_inf ly
    trained 2: plain
    tranquil 1: plain
    transformational 6: plain
    transformative 6: plain
    transitive 1: plain
    transparent 3: plain
    traumatic 2: plain
    treacherous 2: plain
    tremendous 15: plain
    trendy 4: plain er
    triangular 4: plain
    tribal 3: plain
    tricky 4: plain it_inf tough er er_to
    trim 1: plain er
    triple 6: plain
    triumphant 2: plain ly
    trivial 6: plain
    tropical 9: plain
    troubled 4: plain pp:about participle
    troublesome 2: plain it_inf tough
    troubling 2: plain it_that it_inf pp:to
    true 170: plain it_that pp:of,to er result
    trusted 1: plain
    trusting 1: plain
    trustworthy 1: plain
    trusty 1: plain
    truthful 1: plain pp:with,about ly
    turbulent 1: plain
    Turkish 4: plain
    turquoise 1: plain
    twelfth 2: before
    twentieth 9: before
    twenty-first 2: before
    twin 4: before
    twisted 2: plain
    typical 39: plain it_that it_inf pp:of
    tyrannical 1: plain
    ubiquitous 1: plain -vowel
    ugly 14: plain tough er er_to
    Ukrainian 2: plain -vowel
    ultimate 15: before
    umpteenth 1: before
    unable 40: control impersonal
    unacceptable 4: plain it_that it_inf pp:to
    unaffected 1: plain
    unafraid 1: plain
    unambiguous 1: plain ly
    unanimous 2: plain ly -vowel
    unanswered 1: plain
    unarmed 1: plain state
    unattractive 1: plain
    unavailable 5: plain pp:to,for
    unavoidable 2: plain it_that
    unaware 9: after pp:of that wh
    unbearable 2: plain it_that it_inf
    unbelievable 5: plain it_that it_inf
    unbroken 1: plain
    uncanny 1: plain
    uncertain 16: plain pp:about,of wh it_that
    unchanged 2: plain
    unclean 1: plain
    unclear 13: plain it_that wh pp:to,about
    uncomfortable 10: plain pp:with,about tough it_inf ly
    uncommon 3: plain it_that it_inf
    unconcerned 1: plain pp:about
    unconscious 9: plain pp:of result
    unconventional 1: plain
    unconvinced 1: plain pp:of that
    uncooked 1: plain
    undamaged 1: plain
    undecided 1: plain pp:about,by wh
    undeniable 1: plain it_that
    undercover 1: before
    undergraduate 2: before
    underground 5: plain
    underlying 5: plain
    underprivileged 1: plain people
    understandable 3: plain it_that
    understanding 1: plain
    underwater 2: plain
    underway 6: after
    undesirable 2: plain it_that it_inf
    undone 1: plain result
    undressed 1: plain
    undue 1: plain
    uneasy 3: plain pp:about er ly
    uneaten 1: plain
    uneducated 1: plain
    unemployed 8: plain people
    unequal 5: plain pp:to
    unethical 1: plain it_that it_inf
    uneven 2: plain ly
    unexpected 12: plain
    unexplained 1: plain
    unfair 8: plain it_that it_inf pp:to
    unfaithful 1: plain pp:to ly
    unfamiliar 10: plain pp:to,with
    unfinished 2: plain
    unfit 2: plain control pp:for impersonal
    unforeseen 1: plain
    unforgettable 1: plain
    unforgivable 1: plain it_that it_inf
    unfortunate 15: plain it_that that it_inf
    unfounded 1: plain
    unfriendly 1: plain pp:to,with er
    unfunny 6: plain
    ungrammatical 1: plain
    ungrateful 1: plain
    unhappy 17: plain pp:with,about that control er ly
    unharmed 1: plain state
    unhealthy 2: plain it_inf tough
    unhelpful 1: plain
    unhurt 1: plain
    unidentified 1: plain
    uniform 3: plain ly -vowel
    unimportant 8: plain it_that it_inf pp:to
    unimpressed 1: plain
    uninhabited 4: plain
    unintelligent 1: plain
    unintelligible 1: plain
    uninterested 1: plain pp:in
    uninteresting 1: plain
    uninvited 1: plain
    unique 68: plain pp:to -vowel
    united 6: plain -vowel
    universal 26: plain -vowel
    unjust 2: plain it_that it_inf
    unkind 1: plain it_inf pp:to,with ly
    unknown 41: plain it_that pp:to
    unlawful 2: plain it_inf ly
    unlikely 25: plain it_that raising
    unlimited 6: plain
    unlocked 1: plain
    unloved 1: plain
    unlucky 3: plain control that it_that er
    unmarried 5: plain
    unmistakable 1: plain
    unnamed 1: plain
    unnatural 5: plain it_that it_inf
    unnecessary 7: plain it_that it_inf
    unnoticed 2: plain
    unofficial 2: plain
    unopened 1: plain state
    unorthodox 6: plain
    unpaid 2: plain
    unpleasant 7: plain it_inf tough it_that pp:to ly
    unpopular 2: plain pp:with
    unprecedented 17: plain
    unpredictable 2: plain
    unprepared 2: plain control pp:for
    unpublished 1: plain
    unqualified 1: plain control pp:for
    unread 1: plain
    unreadable 1: plain
    unreal 1: plain
    unrealistic 2: plain it_inf
    unreasonable 3: plain it_that it_inf
    unrelated 9: plain pp:to
    unreliable 8: plain
    unresolved 1: plain
    unripe 1: plain
    unruly 1: plain
    unsafe 2: plain it_inf tough
    unsatisfactory 1: plain
    unscathed 1: plain
    unscrupulous 1: plain
    unseen 2: plain
    unselfish 1: plain it_inf ly
    unsettling 1: plain it_that it_inf pp:to
    unsolved 4: plain
    unspoken 1: plain
    unstable 9: plain
    unsteady 1: plain ly
    unsuccessful 6: plain pp:at,in ly
    unsuitable 1: plain pp:to,for
    unsure 7: after wh pp:about,of that
    unsurprising 4: plain it_that
    unsuspecting 1: plain
    unthinkable 1: plain it_that it_inf
    untidy 1: plain er ly
    untouched 2: plain
    untrue 5: plain it_that
    unused 2: plain
    unusual 28: plain it_that it_inf
    unwanted 2: plain
    unwashed 1: plain
    unwelcome 1: plain
    unwell 2: after
    unwilling 5: plain control
    unwise 1: plain it_inf control ly
    unworthy 1: plain pp:of control
    unwritten 1: plain
    up-to-date 1: plain
    upcoming 6: before
    upper 32: before
    upright 2: plain
    upset 21: plain pp:with,about,at,by that control participle
    upsetting 2: plain it_that it_inf pp:to tough
    upstairs 1: before
    uptight 1: plain
    upward 2: before
    urban 44: plain
    urgent 8: plain it_that ly
    usable 1: plain -vowel
    used 45: before pp:to participle
    useful 44: plain it_that it_inf pp:to tough -vowel result
    useless 8: plain it_inf -vowel
    usual 34: plain it_that it_inf -vowel
    utmost 2: before
    utter 3: before
    vacant 3: plain result
    vague 6: plain pp:about er ly
    vain 3: plain ly
    valiant 1: plain ly
    valid 24: plain
    valuable 29: plain pp:to
    variable 6: plain
    varied 3: plain
    various 110: before
    vast 26: plain er
    vegan 1: plain
    vegetarian 2: plain
    vehement 1: plain ly
    vengeful 1: plain
    venomous 1: plain
    verbal 11: plain ly
    verbose 1: plain
    versatile 2: plain
    versed 1: plain pp:in
    vertical 11: plain ly
    veteran 19: before
    veterinary 1: plain
    viable 10: plain
    vibrant 5: plain
    vicious 4: plain ly
    Victorian 4: plain
    victorious 1: plain
    Vietnamese 2: plain people
    vigilant 1: plain
    vigorous 2: plain ly
    vile 1: plain er
    vindictive 1: plain
    vintage 2: plain
    violent 14: plain ly
    violet 1: plain
    viral 5: plain
    virtual 17: before
    virtuous 6: plain ly
    visible 14: plain pp:to post ly
    visiting 4: before
    visual 45: plain ly
    vital 18: plain it_that it_inf pp:to,for
    vivid 4: plain ly
    vocal 6: plain
    void 1: plain
    volatile 2: plain
    volcanic 5: plain
    voluntary 5: plain ly
    voracious 1: plain
    vulgar 1: plain
    vulnerable 8: plain pp:to
    wacky 1: plain er
    warm 47: plain er ly
    wary 3: plain pp:of ly
    washable 1: plain
    wasteful 1: plain it_inf
    waterproof 1: plain
    watery 1: plain
    wavy 1: plain er
    wayward 1: plain
    weak 36: plain people er ly
    wealthy 25: plain people er
    weary 3: plain pp:of er ly
    wee 2: plain
    weekly 22: before
    weird 22: plain it_that it_inf er ly er_to
    welcome 25: plain control pp:to
    well 30: after
    well-behaved 1: plain
    well-dressed 1: plain
    well-educated 1: plain
    well-known 6: plain it_that pp:to
    well-off 1: plain
    well-read 1: plain
    well-written 1: plain
    Welsh 3: plain people
    west 15: before
    westbound 1: before
    Western 11: plain
    western 43: plain
    wet 21: plain er state
    whimsical 1: plain
    white 170: plain er
    whole 180: before state
    wholesome 1: plain
    wicked 5: plain people ly
    wide 61: plain measure er
    widespread 11: plain
    widowed 1: plain
    wild 33: plain er ly result
    willing 54: plain control for_to ly
    wily 1: plain er
    windy 2: plain er
    winged 1: plain
    wireless 2: plain
    wise 20: plain it_inf control er ly er_to
    wistful 1: plain ly
    witty 2: plain er ly
    wonderful 62: plain it_that it_inf ly
    wooded 1: plain
    wooden 18: plain
    woolen 1: plain
    woollen 1: plain
    woolly 1: plain
    working 15: before
    working-class 2: plain
    worldly 1: plain
    worldwide 10: plain
    worn 2: plain
    worried 38: plain pp:about that participle
    worrying 2: plain it_that it_inf pp:to
    worth 68: np worth
    worthless 2: plain
    worthwhile 10: plain it_inf
    worthy 6: plain pp:of control er
    would-be 2: before
    wounded 5: plain people
    wretched 2: plain
    wrinkled 2: plain
    written 11: before
    wrong 130: plain it_inf control pp:about,with,for it_that ly impersonal
    wry 1: plain ly ly=wryly
    yearly 8: before
    yellow 36: plain er
    young 280: plain people er result
    youthful 2: plain
    yummy 1: plain er
    zealous 1: plain ly
